import { completeSpec, SETTINGS } from "../../models/complete-spec.ts";
import { ruleOf } from "../fitted.ts";
import type { DataFrame } from "../sql/data-frame.ts";
import {
  fitFrame,
  MODEL_DEFAULTS,
  TRACKING_DEFAULTS,
  TRACKING_RULES,
  type TrackingParams,
} from "./fit-frame.ts";
import { type Overrides, withAccessors } from "./params.ts";
import { MODEL_RULES, type ModelParams, RecommenderModel } from "./recommender-model.ts";
import { Estimator } from "./stages.ts";

export interface MeanBaselineParams extends ModelParams {
  /** Whose mean to predict: that of all the ratings (the default), the user's, or the item's. */
  by: "global" | "user" | "item";
}

/** Not in Spark. Predicts a mean rating; a new user or item falls back on the global mean. */
export class MeanBaseline extends withAccessors(Estimator<MeanBaselineParams>) {
  constructor(options?: Partial<MeanBaselineParams>) {
    const { by } = SETTINGS.mean;
    const rules = { ...MODEL_RULES, by: ruleOf(by) };
    super({ by: by.initial, ...MODEL_DEFAULTS }, options, { name: "MeanBaseline", rules });
  }

  /** Works out the means. It must be awaited. */
  fit(dataset: DataFrame, overrides?: Overrides<MeanBaselineParams>): Promise<RecommenderModel> {
    const params = this.copy(overrides).extractParamMap();
    const spec = completeSpec({ kind: "mean", by: params.by });
    return fitFrame(RecommenderModel, "MeanBaselineModel", dataset, params, spec);
  }
}

export interface BiasBaselineParams extends ModelParams, TrackingParams {
  /** How many times to refit the item biases and then the user biases. */
  maxIter: number;
  /** Shrinks each user's bias towards 0, as if they had this many more average ratings. */
  userReg: number;
  /** The same for each item's bias. */
  itemReg: number;
}

/** Not in Spark. Predicts the global mean + the user's bias + the item's bias. */
export class BiasBaseline extends withAccessors(Estimator<BiasBaselineParams>) {
  constructor(options?: Partial<BiasBaselineParams>) {
    const { iterations, userReg, itemReg } = SETTINGS.bias;
    const own = { maxIter: iterations.initial, userReg: userReg.initial, itemReg: itemReg.initial };
    const rules = { maxIter: ruleOf(iterations), userReg: ruleOf(userReg), itemReg: ruleOf(itemReg) };
    super({ ...own, ...MODEL_DEFAULTS, ...TRACKING_DEFAULTS }, options, {
      name: "BiasBaseline",
      rules: { ...rules, ...MODEL_RULES, ...TRACKING_RULES },
    });
  }

  /** Works out the biases. It must be awaited. */
  fit(dataset: DataFrame, overrides?: Overrides<BiasBaselineParams>): Promise<RecommenderModel> {
    const params = this.copy(overrides).extractParamMap();
    const { maxIter: iterations, userReg, itemReg } = params;
    const spec = completeSpec({ kind: "bias", iterations, userReg, itemReg });
    return fitFrame(RecommenderModel, "BiasBaselineModel", dataset, params, spec);
  }
}

/** Not in Spark. Scores an item by how many users rated it, so everyone gets the same list. */
export class MostPopular extends withAccessors(Estimator<ModelParams>) {
  constructor(options?: Partial<ModelParams>) {
    super(MODEL_DEFAULTS, options, { name: "MostPopular", rules: MODEL_RULES });
  }

  /** Counts each item's ratings. It must be awaited. */
  fit(dataset: DataFrame, overrides?: Overrides<ModelParams>): Promise<RecommenderModel> {
    const params = this.copy(overrides).extractParamMap();
    return fitFrame(RecommenderModel, "MostPopularModel", dataset, params, { kind: "popular" });
  }
}
