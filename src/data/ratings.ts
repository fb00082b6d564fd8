import type { Id } from "./id.ts";

/**
 * (user, item) pairs as columns. Row i is user `userIds[users[i]]` and item `itemIds[items[i]]`.
 * The id lists are in `compareIds` order. A part of a split shares the lists of the whole, so they may
 * name ids that no row uses.
 */
export interface Pairs {
  readonly userIds: readonly Id[];
  readonly itemIds: readonly Id[];
  readonly users: Int32Array;
  readonly items: Int32Array;
}

/** Ratings as columns. The narrow array types are used only where they hold every value exactly. */
export interface Ratings extends Pairs {
  readonly values: Float32Array | Float64Array;
  /** Seconds since 1970, UTC. Absent where the data has no times. */
  readonly timestamps?: Uint32Array | Float64Array;
}
