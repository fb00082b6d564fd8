import type { Id } from "../data/id.ts";
import type { SparseRows } from "./sparse-rows.ts";
import type { ModelSpec } from "./spec.ts";

/** One side of a model: the users, or the items, that had ratings in training. */
export interface Side {
  /** In `compareIds` order. */
  readonly ids: readonly Id[];
  /** How many training ratings each has. */
  readonly counts: Int32Array;
}

export interface IterationError {
  /** From 1. */
  readonly iteration: number;
  readonly trainingRmse: number;
  readonly testRmse: number | null;
}

interface Fitted {
  readonly users: Side;
  readonly items: Side;
  /** Error by iteration or epoch; empty unless the fit was asked to track it. */
  readonly history: readonly IterationError[];
}

/** Row-major, `rank` numbers for each id of the side. */
export interface Factors {
  readonly rank: number;
  readonly userFactors: Float32Array;
  readonly itemFactors: Float32Array;
}

export interface AlsModel extends Fitted, Factors {
  readonly kind: "als";
  readonly spec: Extract<ModelSpec, { kind: "als" }>;
}

export interface MeanModel extends Fitted {
  readonly kind: "mean";
  readonly spec: Extract<ModelSpec, { kind: "mean" }>;
  readonly globalMean: number;
  /** Of each user or each item, as the spec says; empty for the global mean. */
  readonly means: Float64Array;
}

/** How far each user and item lies from the mean of all ratings. */
export interface Biases {
  readonly globalMean: number;
  readonly userBiases: Float32Array | Float64Array;
  readonly itemBiases: Float32Array | Float64Array;
}

export interface BiasModel extends Fitted, Biases {
  readonly kind: "bias";
  readonly spec: Extract<ModelSpec, { kind: "bias" }>;
}

/** Its scores are `items.counts`. */
export interface PopularModel extends Fitted {
  readonly kind: "popular";
  readonly spec: Extract<ModelSpec, { kind: "popular" }>;
}

/** Described for `by: "user"`. For `by: "item"`, swap the words user and item. */
export interface NeighboursModel extends Fitted {
  readonly kind: "neighbours";
  readonly spec: Extract<ModelSpec, { kind: "neighbours" }>;
  readonly globalMean: number;
  /** Each user's mean rating. */
  readonly means: Float64Array;
  /** For each user, their neighbours and how similar those are, in no order. */
  readonly neighbours: SparseRows;
  /** For each item, the users who rated it, and by how much more than their mean. */
  readonly centred: SparseRows<Float64Array>;
}

export interface SgdModel extends Fitted, Factors, Biases {
  readonly kind: "sgd";
  readonly spec: Extract<ModelSpec, { kind: "sgd" }>;
}

/** A fitted model as plain data, which can be sent between workers. */
export type Model = AlsModel | MeanModel | BiasModel | PopularModel | NeighboursModel | SgdModel;
