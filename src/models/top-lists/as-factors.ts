import type { Biases, Factors, Model, NeighboursModel } from "../model.ts";

const NO_FACTORS: Factors = { rank: 0, userFactors: new Float32Array(0), itemFactors: new Float32Array(0) };

/** The model's scores as plain dot products, so that one kernel ranks for all of them. */
export function asFactors(model: Exclude<Model, NeighboursModel>): Factors {
  const userBiases = new Float64Array(model.users.ids.length);
  const itemBiases = new Float64Array(model.items.ids.length);
  switch (model.kind) {
    case "als":
      return model;
    case "sgd":
      return withBiases(model, model);
    case "bias":
      return withBiases(NO_FACTORS, model);
    case "popular":
      itemBiases.set(model.items.counts);
      return withBiases(NO_FACTORS, { globalMean: 0, userBiases, itemBiases });
    case "mean": {
      const { by } = model.spec;
      (by === "user" ? userBiases : itemBiases).set(model.means);
      const globalMean = by === "global" ? model.globalMean : 0;
      return withBiases(NO_FACTORS, { globalMean, userBiases, itemBiases });
    }
  }
}

/** μ + bᵤ + bᵢ + p·q = (p, μ + bᵤ, 1)·(q, 1, bᵢ) */
function withBiases({ rank, userFactors, itemFactors }: Factors, biases: Biases): Factors {
  const { globalMean, userBiases, itemBiases } = biases;
  function widen(factors: Float32Array, count: number, tail: (row: number) => number[]): Float32Array {
    const wide = new Float32Array(count * (rank + 2));
    for (let row = 0; row < count; row++) {
      wide.set(factors.subarray(row * rank, (row + 1) * rank), row * (rank + 2));
      wide.set(tail(row), row * (rank + 2) + rank);
    }
    return wide;
  }
  return {
    rank: rank + 2,
    userFactors: widen(userFactors, userBiases.length, (u) => [globalMean + userBiases[u], 1]),
    itemFactors: widen(itemFactors, itemBiases.length, (i) => [1, itemBiases[i]]),
  };
}
