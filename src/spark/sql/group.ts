import { UserError } from "../../data/user-error.ts";
import { rowRange, rowsWhere } from "../../models/splits/rows.ts";
import { type Codes, groupRows } from "../../models/splits/sort-rows.ts";
import { KeyIndex } from "../values/key-index.ts";
import { project, rowSource } from "./evaluate.ts";
import type { Expression, Source } from "./expression.ts";
import { type NamedVector, positionOf, type Table, takeTable, vectorNamed, withColumns } from "./table.ts";
import { type Reader, readAll, readerOf, vectorOf } from "./vector.ts";

export function tupleReader(readers: readonly Reader[]): Reader {
  return readers.length === 1 ? readers[0] : (row) => readers.map((read) => read(row));
}

/** Numbers the different rows in order of first sight, and finds the first row of each. */
export function groupsOf(table: Table): Codes & { readonly firstRows: Int32Array } {
  const read = tupleReader(table.columns.map(([, vector]) => readerOf(vector)));
  const index = new KeyIndex();
  const codes = rowRange(table.length).map((row) => index.add(read(row)));
  let seen = 0;
  const firstRows = rowsWhere(table.length, (row) => codes[row] === seen && ++seen);
  return { codes, size: index.keys.length, firstRows };
}

/** One row for each group, or a single row where there are no keys. */
export function aggregateTable(
  table: Table,
  keys: readonly Expression[],
  results: readonly Expression[],
): Table {
  const keyTable = project(table, keys);
  const groups = groupsOf(keyTable);
  const length = keys.length === 0 ? 1 : groups.size;
  const grouped = { ...takeTable(keyTable, groups.firstRows, [0]), length };
  const { rows, starts } = groupRows(rowRange(table.length), { codes: groups.codes, size: length });

  const source: Source = {
    ...rowSource(grouped),
    column(name) {
      if (positionOf(grouped, name) >= 0) return readerOf(vectorNamed(grouped, name));
      rowSource(table).column(name);
      throw new UserError(`"${name}" has many values in a group. Aggregate it, as in F.avg("${name}").`);
    },
    aggregate(input, reduce) {
      const read = input.bind(rowSource(table));
      return (group) => {
        const values = readAll(starts[group + 1] - starts[group], (i) => read(rows[starts[group] + i]));
        return reduce(values.filter((value) => value !== null)) ?? null;
      };
    },
  };
  const columns = results.map(
    (result): NamedVector => [result.name, vectorOf(readAll(length, result.bind(source)), result.type)],
  );
  return withColumns(grouped, [...grouped.columns, ...columns]);
}
