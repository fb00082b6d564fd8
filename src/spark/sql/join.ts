import { UserError } from "../../data/user-error.ts";
import { formatNumber } from "../../data/wording.ts";
import { rowRange } from "../../models/splits/rows.ts";
import { groupRows } from "../../models/splits/sort-rows.ts";
import { suggest } from "../arguments/suggest.ts";
import { KeyIndex } from "../values/key-index.ts";
import { tupleReader } from "./group.ts";
import {
  filterTable,
  type NamedVector,
  positionOf,
  startsAmong,
  type Table,
  takeTable,
  vectorNamed,
  withColumns,
} from "./table.ts";
import { type Reader, readAll, readerOf, type Vector, vectorOf } from "./vector.ts";

export type JoinType =
  "inner" | "left" | "right" | "outer" | "full" | "left_semi" | "left_anti" | (string & {});

export const MAX_JOINED_ROWS = 50_000_000;
const KINDS = ["inner", "cross", "left", "right", "outer", "full", "semi", "anti"];

function kindOf(how: string): string {
  const kind = String(how)
    .toLowerCase()
    .replaceAll("_", "")
    .replace(/^left(?=semi|anti)|(?<=left|right|full)outer$/, "");
  if (KINDS.includes(kind)) return kind === "outer" ? "full" : kind;
  throw new UserError(`There is no join type "${how}". ${suggest(String(how), KINDS)}`);
}

export const keepsUnmatched = (how: string): boolean => ["left", "right", "full"].includes(kindOf(how));

const hasText = ({ dictionary, data }: Vector) =>
  Array.prototype.some.call(dictionary ?? data, (value) => typeof value === "string");

/** An id may be a number on one side and text on the other; then both are matched as text. */
function keyReaders(vectors: readonly Vector[]): Reader[] {
  const readers = vectors.map(readerOf);
  if (!vectors.some(hasText)) return readers;
  return readers.map((read) => (row) => (read(row) === null ? null : String(read(row))));
}

/** Numbers the right side's keys. A left row with no match, or any row with a null key, gets `size`. */
function matchKeys(left: Table, right: Table, on: readonly (readonly [string, string])[]) {
  const readers = on.map(([a, b]) => keyReaders([vectorNamed(left, a), vectorNamed(right, b)]));
  const [leftKey, rightKey] = [0, 1].map((side) => tupleReader(readers.map((pair) => pair[side])));
  const index = new KeyIndex();
  const found = rowRange(right.length).map((row) =>
    readers.some(([, read]) => read(row) === null) ? -1 : index.add(rightKey(row)),
  );
  const size = index.keys.length;
  const orSize = (code: number) => (code < 0 ? size : code);
  const leftCodes = rowRange(left.length).map((row) => orSize(index.find(leftKey(row))));
  return { leftCodes, rightCodes: found.map(orSize), size };
}

/** A hash join. Rows come in the left side's order; unmatched right rows come last. */
export function joinTables(
  left: Table,
  right: Table,
  keys: readonly (readonly [string, string])[],
  how: string,
) {
  const kind = kindOf(how);
  const on = keys.map(([a, b]) =>
    (positionOf(left, a) < 0 || positionOf(right, b) < 0) && positionOf(left, b) >= 0
      ? ([b, a] as const)
      : ([a, b] as const),
  );
  const shared = on.filter(([a, b]) => a === b).map(([name]) => name);
  const { leftCodes, rightCodes, size } = matchKeys(left, right, on);
  if (kind === "semi" || kind === "anti") {
    const kept = filterTable(left, (row) => leftCodes[row] < size === (kind === "semi"));
    return sideBySide(kept, { ...kept, columns: [] }, shared, kept.length);
  }

  const { rows, starts } = groupRows(rowRange(right.length), { codes: rightCodes, size: size + 1 });
  const noMatch = new Int32Array(kind === "left" || kind === "full" ? [-1] : []);
  const matches = (code: number) => (code < size ? rows.subarray(starts[code], starts[code + 1]) : noMatch);
  const used = kind === "right" || kind === "full" ? new Set(leftCodes) : null;
  const unmatched = used ? rows.filter((row) => rightCodes[row] === size || !used.has(rightCodes[row])) : [];
  const matched = leftCodes.reduce((sum, code) => sum + matches(code).length, 0);
  const length = matched + unmatched.length;
  if (length > MAX_JOINED_ROWS) {
    const [found, limit] = [length, MAX_JOINED_ROWS].map(formatNumber);
    throw new UserError(`This join would make ${found} rows, and the limit is ${limit}. Filter first.`);
  }

  const [leftRows, rightRows] = [new Int32Array(length).fill(-1), new Int32Array(length)];
  let next = 0;
  leftCodes.forEach((code, row) => {
    for (const match of matches(code)) [leftRows[next], rightRows[next++]] = [row, match];
  });
  rightRows.set(unmatched, matched);
  const lefts = takeTable(left, leftRows, startsAmong(left, leftRows.subarray(0, matched)));
  return sideBySide(lefts, takeTable(right, rightRows, [0]), shared, matched);
}

/** The shared key columns once, then the rest of each side. From `matched` on, only the right has a key. */
function sideBySide(left: Table, right: Table, shared: readonly string[], matched: number): Table {
  const keyColumns = shared.map((name): NamedVector => {
    if (matched === left.length) return [name, vectorNamed(left, name)];
    const [a, b] = [left, right].map((side) => readerOf(vectorNamed(side, name)));
    return [name, vectorOf(readAll(left.length, (row) => (row < matched ? a(row) : b(row))))];
  });
  const rest = (side: Table) =>
    side.columns.filter((_, i) => !shared.some((name) => positionOf(side, name) === i));
  return withColumns(left, [...keyColumns, ...rest(left), ...rest(right)]);
}
