/** A model's formula, on positions in its own id lists, where −1 is an id that it does not know. */
export interface Predictor {
  predict(user: number, item: number): number;
  /** Whether the prediction just made, for this pair, was a fallback. */
  fellBack(user: number, item: number): boolean;
  /** Where set, predictions are quicker when those for the same user, or item, come together. */
  readonly groupBy?: "users" | "items";
}
