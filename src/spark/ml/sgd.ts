import type { DataFrame } from "../sql/data-frame.ts";
import { FactorModel } from "./factor-model.ts";
import {
  fitFrame,
  MODEL_DEFAULTS,
  TRACKING_DEFAULTS,
  TRACKING_RULES,
  type TrackingParams,
} from "./fit-frame.ts";
import { type Overrides, withAccessors } from "./params.ts";
import { MODEL_RULES, type ModelParams } from "./recommender-model.ts";
import { settingsOf } from "./settings.ts";
import { Estimator } from "./stages.ts";

export interface SGDParams extends ModelParams, TrackingParams {
  /** How many numbers describe each user and each item. */
  rank: number;
  /** How many passes to make over the ratings. */
  epochs: number;
  /** The size of each step. Too large a rate makes the fit diverge. */
  learningRate: number;
  /** How strongly large factors and biases are penalised. */
  regParam: number;
  /** The standard deviation of the random start. */
  initStd: number;
  /** Above 1, each epoch trains this many partitions apart and averages them. */
  partitions: number;
  /** Decides the random start and the order of the ratings. */
  seed: number;
}

const { defaults, rules, specOf } = settingsOf("sgd");

/**
 * Not in Spark. Predicts mean + user bias + item bias + dot product, trained by stochastic gradient descent.
 * A new user or item falls back on the biases.
 */
export class SGD extends withAccessors(Estimator<SGDParams>) {
  constructor(options?: Partial<SGDParams>) {
    super({ ...defaults, ...MODEL_DEFAULTS, ...TRACKING_DEFAULTS }, options, {
      name: "SGD",
      rules: { ...rules, ...MODEL_RULES, ...TRACKING_RULES },
    });
  }

  /** Trains on a DataFrame of ratings. It must be awaited. */
  fit(dataset: DataFrame, overrides?: Overrides<SGDParams>): Promise<FactorModel> {
    const params = this.copy(overrides).extractParamMap();
    return fitFrame(FactorModel, "SGDModel", dataset, params, specOf(params));
  }
}
