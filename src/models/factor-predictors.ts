import type { AlsModel, Factors } from "./model.ts";
import type { Predictor } from "./predictor.ts";

/** r̂ = pᵤ·qᵢ, rounded to float32 as Spark's is. ALS has no answer for a new user or item. */
export function alsPredictor(model: AlsModel): Predictor {
  return {
    predict: (u, i) => (u < 0 || i < 0 ? Number.NaN : Math.fround(dot(model, u, i))),
    fellBack: () => false,
  };
}

function dot({ rank, userFactors: p, itemFactors: q }: Factors, u: number, i: number): number {
  let sum = 0;
  for (let f = 0; f < rank; f++) sum += p[u * rank + f] * q[i * rank + f];
  return sum;
}
