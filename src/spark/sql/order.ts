import type { Seed } from "../../models/random/seed.ts";
import { type Draws, dealRows, sortPartitions } from "../../models/splits/random-split.ts";
import { gather, rowRange } from "../../models/splits/rows.ts";
import { type Codes, sortRows } from "../../models/splits/sort-rows.ts";
import { compareValues } from "../values/by-value.ts";
import { startsAmong, type Table, takeTable } from "./table.ts";
import { codesOf, readerOf, type Vector } from "./vector.ts";

export interface SortKey {
  readonly vector: Vector;
  readonly descending?: boolean;
}

/** Leading columns of small whole numbers are sorted by counting, and the rest by comparing. */
function sorter(keys: readonly SortKey[]): (rows: Int32Array) => Int32Array {
  const counted: Codes[] = [];
  for (const { vector, descending } of keys.slice(0, 2)) {
    const codes = descending ? null : codesOf(vector);
    if (!codes) break;
    counted.push(codes);
  }
  const compared = keys.slice(counted.length);
  const readers = compared.map(({ vector }) => readerOf(vector));
  const tieBreak = (a: number, b: number) => {
    for (let k = 0; k < readers.length; k++) {
      const order = compareValues(readers[k](a), readers[k](b));
      if (order !== 0) return compared[k].descending ? -order : order;
    }
    return 0;
  };
  return (rows) => sortRows(rows, counted, tieBreak);
}

export function orderTable(table: Table, keys: readonly SortKey[]): Table {
  return takeTable(table, sorter(keys)(rowRange(table.length)), [0]);
}

export function drawsFor(table: Table, seed: Seed): Draws {
  return { seed, profile: table.host.profile, partitionStarts: table.partitionStarts };
}

/** Spark sorts each partition by all its columns first, so that the order of the file does not matter. */
export function splitTable(table: Table, weights: readonly number[], seed: Seed): Table[] {
  const parts = dealRows(table.length, weights, drawsFor(table, seed));
  const sort = sorter(table.columns.map(([, vector]) => ({ vector })));
  const order = sortPartitions(table.length, table.partitionStarts, sort);
  return parts.map((positions) => takeTable(table, gather(order, positions), startsAmong(table, positions)));
}
