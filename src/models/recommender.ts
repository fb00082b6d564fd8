import type { Id } from "../data/id.ts";
import type { Pairs } from "../data/ratings.ts";

export interface Predictions {
  /** One for each pair; NaN where the model has no answer. */
  readonly values: Float64Array;
  /** 1 where the value is a fallback, such as a mean for a user not seen in training. */
  readonly fellBack: Uint8Array;
}

/** What every fitted model can do. Ids are people's own, so the pairs need not share the training's lists. */
export interface Recommender {
  /** NaN where the model has no answer. */
  predict(user: Id, item: Id): number;
  predictAll(pairs: Pairs): Predictions;
}
