import { UserError } from "../../data/user-error.ts";
import { type NamedVector, namesOf, type Table, vectorNamed } from "./table.ts";
import { valuesOf, vectorOf } from "./vector.ts";

/** The second table's columns under the first's names, matched by position or by name. */
export function aligned(method: string, first: Table, second: Table, byName: boolean): Table {
  if (first.columns.length !== second.columns.length) {
    const [a, b] = [first, second].map((table) => namesOf(table).join(", "));
    throw new UserError(
      `${method} needs the same number of columns on both sides, but got (${a}) and (${b}).`,
    );
  }
  const columns = first.columns.map(
    ([name], i): NamedVector => [name, byName ? vectorNamed(second, name) : second.columns[i][1]],
  );
  return { ...second, columns };
}

/** The tables must be aligned. */
export function concatenated(first: Table, second: Table): Table {
  const columns = first.columns.map(([name, upper], i): NamedVector => {
    const lower = second.columns[i][1];
    const type = upper.type === lower.type ? upper.type : undefined;
    return [name, vectorOf(valuesOf(upper).concat(valuesOf(lower)), type)];
  });
  const partitionStarts = [
    ...first.partitionStarts,
    ...second.partitionStarts.map((row) => row + first.length),
  ];
  return { host: first.host, length: first.length + second.length, partitionStarts, columns };
}
