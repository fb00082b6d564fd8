import type { Pairs } from "../../data/ratings.ts";
import { Random } from "../random/random.ts";
import type { Seed } from "../random/seed.ts";
import { rowRange, rowsWhere, type Split } from "./rows.ts";
import { type Codes, groupRows } from "./sort-rows.ts";
import { checkTrainRatio } from "./weights.ts";

export interface CoveringOptions {
  readonly trainRatio: number;
  readonly seed: Seed;
  /** `all` tests on the whole input, training rows included, which flatters every score. */
  readonly testOn?: "heldOut" | "all";
}

/**
 * A split that leaves no user or item out of training. It samples each user's ratings at the training
 * ratio, keeping at least one, and then does the same for each item that is still missing.
 */
export function coveringSplit(pairs: Pairs, { trainRatio, seed, testOn }: CoveringOptions): Split {
  checkTrainRatio(trainRatio);
  const random = new Random(seed);
  const all = rowRange(pairs.users.length);
  const inTraining = new Uint8Array(all.length);

  const cover = (side: Codes) => {
    const { rows, starts } = groupRows(all, side);
    for (let code = 0; code < side.size; code++) {
      const own = rows.subarray(starts[code], starts[code + 1]);
      if (own.length === 0 || own.some((row) => inTraining[row])) continue;
      const wanted = Math.max(1, Math.round(trainRatio * own.length));
      for (const row of random.sample(own, wanted)) inTraining[row] = 1;
    }
  };
  cover({ codes: pairs.users, size: pairs.userIds.length });
  cover({ codes: pairs.items, size: pairs.itemIds.length });

  return {
    training: rowsWhere(all.length, (row) => inTraining[row]),
    test: testOn === "all" ? all : rowsWhere(all.length, (row) => !inTraining[row]),
  };
}
