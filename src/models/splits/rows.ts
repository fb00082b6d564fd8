import type { Ratings } from "../../data/ratings.ts";

export type NumberArray = Int32Array | Uint32Array | Float32Array | Float64Array;

/** Row numbers of the two parts of a split. */
export interface Split {
  readonly training: Int32Array;
  readonly test: Int32Array;
}

/** 0, 1, … count − 1. */
export function rowRange(count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** The rows below `count` for which `keeps` holds, ascending. */
export function rowsWhere(count: number, keeps: (row: number) => unknown): Int32Array {
  const rows = new Int32Array(count);
  let kept = 0;
  for (let row = 0; row < count; row++) if (keeps(row)) rows[kept++] = row;
  return rows.slice(0, kept);
}

export function gather<A extends NumberArray>(values: A, rows: Int32Array): A {
  const taken = new (values.constructor as new (length: number) => A)(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i]];
  return taken;
}

/** These rows, in this order. The id lists are shared with the whole. */
export function takeRows(ratings: Ratings, rows: Int32Array): Ratings {
  return {
    userIds: ratings.userIds,
    itemIds: ratings.itemIds,
    users: gather(ratings.users, rows),
    items: gather(ratings.items, rows),
    values: gather(ratings.values, rows),
    ...(ratings.timestamps && { timestamps: gather(ratings.timestamps, rows) }),
  };
}

/** Tests on the rows that `parts` puts in this part, and trains on the rest. */
export function heldOut(parts: ArrayLike<number>, part: number): Split {
  return {
    training: rowsWhere(parts.length, (row) => parts[row] !== part),
    test: rowsWhere(parts.length, (row) => parts[row] === part),
  };
}
