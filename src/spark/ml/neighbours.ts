import type { DataFrame } from "../sql/data-frame.ts";
import { fitFrame, MODEL_DEFAULTS } from "./fit-frame.ts";
import { type Overrides, withAccessors } from "./params.ts";
import { MODEL_RULES, type ModelParams, RecommenderModel } from "./recommender-model.ts";
import { settingsOf } from "./settings.ts";
import { Estimator } from "./stages.ts";

export interface NeighboursParams extends ModelParams {
  /** Whether to compare users (the default) or items. */
  by: "user" | "item";
  /** "pearson" by default. */
  similarity: "pearson" | "cosine";
  /** Fewer ratings in common than this give a similarity of 0. */
  minCommon: number;
  /** Only neighbours above this count. */
  minSimilarity: number;
  /** The most neighbours behind one prediction, or null (the default) for all. */
  k: number | null;
}

const { defaults, rules, specOf } = settingsOf("neighbours");

/** Not in Spark. Predicts a mean + the similarity-weighted average of the neighbours' centred ratings. */
export class Neighbours extends withAccessors(Estimator<NeighboursParams>) {
  constructor(options?: Partial<NeighboursParams>) {
    super({ ...defaults, ...MODEL_DEFAULTS }, options, {
      name: "Neighbours",
      rules: { ...rules, ...MODEL_RULES },
    });
  }

  /** Works out the similarities. It must be awaited. */
  fit(dataset: DataFrame, overrides?: Overrides<NeighboursParams>): Promise<RecommenderModel> {
    const params = this.copy(overrides).extractParamMap();
    return fitFrame(RecommenderModel, "NeighboursModel", dataset, params, specOf(params));
  }
}
