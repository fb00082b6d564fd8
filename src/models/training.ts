import type { Id } from "../data/id.ts";
import type { Pairs, Ratings } from "../data/ratings.ts";
import { UserError } from "../data/user-error.ts";
import type { Side } from "./model.ts";
import { inSlices, type Work } from "./work.ts";

/** Ratings whose id lists name only ids that have a row, so that positions in them are a model's positions. */
export interface Training extends Ratings {
  readonly userCounts: Int32Array;
  readonly itemCounts: Int32Array;
}

export type SideName = "users" | "items";

export function sidesOf(training: Training): Record<SideName, Side> {
  return {
    users: { ids: training.userIds, counts: training.userCounts },
    items: { ids: training.itemIds, counts: training.itemCounts },
  };
}

/** With `overwrite`, the columns are renumbered where they stand, which saves a copy. */
export async function prepareTraining(ratings: Ratings, work: Work, overwrite = false): Promise<Training> {
  checkLengths(ratings);
  const users = await compact(ratings.userIds, ratings.users, work, overwrite);
  const items = await compact(ratings.itemIds, ratings.items, work, overwrite);
  return {
    userIds: users.ids,
    itemIds: items.ids,
    users: users.column,
    items: items.column,
    values: ratings.values,
    userCounts: users.counts,
    itemCounts: items.counts,
  };
}

export function checkLengths({ users, items, values }: Pairs & Partial<Ratings>): void {
  if (items.length !== users.length || (values && values.length !== users.length)) {
    throw new UserError("The user, item and rating columns must be equally long.");
  }
}

async function compact(ids: readonly Id[], column: Int32Array, work: Work, overwrite: boolean) {
  const counts = new Int32Array(ids.length);
  await inSlices(column.length, work, (from, to) => tally(counts, column, from, to));
  if (counts.reduce((total, count) => total + count, 0) !== column.length) {
    throw new UserError("A rating points outside the list of ids.");
  }
  if (!counts.includes(0)) return { ids, column, counts };

  let used = 0;
  const positions = counts.map((count) => (count > 0 ? used++ : -1));
  const renumbered = overwrite ? column : new Int32Array(column.length);
  await inSlices(column.length, work, (from, to) => renumber(renumbered, column, positions, from, to));
  return {
    ids: ids.filter((_, position) => counts[position] > 0),
    column: renumbered,
    counts: counts.filter((count) => count > 0),
  };
}

function tally(counts: Int32Array, column: Int32Array, from: number, to: number): void {
  for (let row = from; row < to; row++) counts[column[row]]++;
}

function renumber(result: Int32Array, column: Int32Array, positions: Int32Array, from: number, to: number) {
  for (let row = from; row < to; row++) result[row] = positions[column[row]];
}
