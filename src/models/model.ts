import type { Id } from "../data/id.ts";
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

/** A fitted model as plain data, which can be sent between workers. */
export type Model = AlsModel;
