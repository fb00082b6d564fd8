import type { AlsModel, Biases, Factors, MeanModel, PopularModel, SgdModel } from "./model.ts";
import type { SideName } from "./training.ts";

/** A model's formula, on positions in its own id lists, where −1 is an id that it does not know. */
export interface Predictor {
  predict(user: number, item: number): number;
  /** Whether the prediction just made, for this pair, was a fallback. */
  fellBack(user: number, item: number): boolean;
  /** Where set, predictions are quicker when those for the same user, or item, come together. */
  readonly groupBy?: SideName;
}

/** r̂ = pᵤ·qᵢ, rounded to float32 as Spark's is. ALS has no answer for a new user or item. */
export function alsPredictor(model: AlsModel): Predictor {
  return {
    predict: (u, i) => (u < 0 || i < 0 ? Number.NaN : Math.fround(dot(model, u, i))),
    fellBack: () => false,
  };
}

/** r̂ = μ + bᵤ + bᵢ, where a new user or item has no bias. */
export function biasPredictor({ globalMean, userBiases, itemBiases }: Biases): Predictor {
  return {
    predict: (u, i) => globalMean + (u < 0 ? 0 : userBiases[u]) + (i < 0 ? 0 : itemBiases[i]),
    fellBack: (u, i) => u < 0 || i < 0,
  };
}

/** r̂ = μ + bᵤ + bᵢ + pᵤ·qᵢ, or the biases alone for a new user or item. */
export function sgdPredictor(model: SgdModel): Predictor {
  const { predict: biases, fellBack } = biasPredictor(model);
  return { predict: (u, i) => biases(u, i) + (fellBack(u, i) ? 0 : dot(model, u, i)), fellBack };
}

/** r̂ = the user's or the item's mean, or the global mean for a new one. */
export function meanPredictor({ spec: { by }, means, globalMean }: MeanModel): Predictor {
  if (by === "global") return { predict: () => globalMean, fellBack: () => false };
  const fellBack = (u: number, i: number) => (by === "user" ? u : i) < 0;
  return { predict: (u, i) => (fellBack(u, i) ? globalMean : means[by === "user" ? u : i]), fellBack };
}

/** The score is the item's number of ratings, whoever asks. */
export function popularPredictor({ items }: PopularModel): Predictor {
  return { predict: (_, i) => (i < 0 ? 0 : items.counts[i]), fellBack: (_, i) => i < 0 };
}

function dot({ rank, userFactors: p, itemFactors: q }: Factors, u: number, i: number): number {
  let sum = 0;
  for (let f = 0; f < rank; f++) sum += p[u * rank + f] * q[i * rank + f];
  return sum;
}
