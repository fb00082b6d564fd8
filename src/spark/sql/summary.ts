import { avg, count, max, min, stddev } from "./aggregates.ts";
import { expressionOf } from "./column.ts";
import { aggregateTable } from "./group.ts";
import { type NamedVector, namesOf, type Table, vectorNamed, withColumns } from "./table.ts";
import { typeOf, valuesOf, vectorOf } from "./vector.ts";

const STATISTICS = { count, mean: avg, stddev, min, max };

/** A row for each statistic. Text columns have no mean or deviation. */
export function summarise(table: Table, chosen: readonly string[]): Table {
  const typeName = (name: string) => typeOf(vectorNamed(table, name));
  const names =
    chosen.length > 0 ? chosen : namesOf(table).filter((name) => typeof typeName(name) === "string");
  const columns = names.map((name): NamedVector => {
    const numeric = /integer|long|float|double/.test(String(typeName(name)));
    const values = Object.values(STATISTICS).map((statistic) => {
      if (!numeric && (statistic === avg || statistic === stddev)) return null;
      return valuesOf(aggregateTable(table, [], [expressionOf(statistic(name))]).columns[0][1])[0];
    });
    return [name, vectorOf(values)];
  });
  const labels = Object.keys(STATISTICS);
  const shape = { ...table, length: labels.length, partitionStarts: [0] };
  return withColumns(shape, [["summary", vectorOf(labels)], ...columns]);
}
