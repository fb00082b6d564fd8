import { completeSpec, SETTINGS } from "../../models/complete-spec.ts";
import type { Seed } from "../../models/random/seed.ts";
import { wholeNumber } from "../arguments/options.ts";
import { ruleOf } from "../fitted.ts";
import type { MatrixFactorizationModel } from "../mllib/matrix-factorization-model.ts";
import { type ImplicitTrainOptions, type TrainOptions, train } from "../mllib/train.ts";
import type { RDD } from "../rdd/rdd.ts";
import type { DataFrame } from "../sql/data-frame.ts";
import { tableOf } from "../sql/frame-actions.ts";
import { type ALSModel, FactorModel } from "./factor-model.ts";
import {
  fitFrame,
  MODEL_DEFAULTS,
  TRACKING_DEFAULTS,
  TRACKING_RULES,
  type TrackingParams,
} from "./fit-frame.ts";
import { type Overrides, withAccessors } from "./params.ts";
import { MODEL_RULES, type ModelParams } from "./recommender-model.ts";
import { Estimator } from "./stages.ts";

export interface ALSParams extends ModelParams, TrackingParams {
  /** How many numbers describe each user and each item. 10 by default. */
  rank: number;
  /** How many times to solve for all the items and then all the users. 10 by default. */
  maxIter: number;
  /** How strongly large factors are penalised. 0.1 by default. */
  regParam: number;
  /** Treats the values as strength of evidence, such as plays, rather than as ratings. */
  implicitPrefs: boolean;
  /** With `implicitPrefs`, a value r gives the confidence 1 + alpha·r. 1 by default. */
  alpha: number;
  /** Keeps every factor at 0 or above. */
  nonnegative: boolean;
  /** Decides the random start. 0 by default. */
  seed: Seed;
  /** Changes only the random start, as it does in Spark. 10 by default. */
  numUserBlocks: number;
  /** Not in Spark. "cholesky" (the default) is exact; "cg" is approximate, and quicker at high rank. */
  solver: "cholesky" | "cg";
  /** Tunes a cluster, and has no effect here. */
  numItemBlocks: number;
  /** Tunes a cluster, and has no effect here. */
  blockSize: number;
  /** Tunes a cluster, and has no effect here. */
  checkpointInterval: number;
  /** Tunes a cluster, and has no effect here. */
  intermediateStorageLevel: string;
  /** Tunes a cluster, and has no effect here. */
  finalStorageLevel: string;
}

const DEFAULTS: ALSParams = {
  rank: 10,
  maxIter: 10,
  regParam: 0.1,
  implicitPrefs: false,
  alpha: 1,
  nonnegative: false,
  seed: 0,
  ...MODEL_DEFAULTS,
  userCol: "user",
  itemCol: "item",
  numUserBlocks: 10,
  numItemBlocks: 10,
  blockSize: 4096,
  checkpointInterval: 10,
  intermediateStorageLevel: "MEMORY_AND_DISK",
  finalStorageLevel: "MEMORY_AND_DISK",
  solver: "cholesky",
  ...TRACKING_DEFAULTS,
};

const { als } = SETTINGS;
const rules = {
  ...MODEL_RULES,
  ...TRACKING_RULES,
  rank: ruleOf(als.rank),
  maxIter: ruleOf(als.iterations),
  regParam: ruleOf(als.regParam),
  alpha: ruleOf(als.alpha),
  seed: ruleOf(als.seed),
  solver: ruleOf(als.solver),
  numUserBlocks: ruleOf(als.userBlocks),
  numItemBlocks: ruleOf(als.userBlocks),
  checkpointInterval: wholeNumber(-1),
};

/**
 * Matrix factorisation by alternating least squares, with Spark's results for the same seed.
 * For a DataFrame: `await new ALS({ userCol: "userId", itemCol: "movieId" }).fit(training)`.
 * For an RDD: `await ALS.train(train, { rank: 5 })`.
 */
export class ALS extends withAccessors(Estimator<ALSParams>) {
  constructor(options?: Partial<ALSParams>) {
    super(DEFAULTS, options, { name: "ALS", rules });
  }

  /** Trains on an RDD of `[user, item, rating]`. It must be awaited. */
  static train(
    ratings: RDD<readonly unknown[]>,
    options?: Partial<TrainOptions>,
  ): Promise<MatrixFactorizationModel> {
    return train(ratings, options, false);
  }

  /** Like `train`, for values that are strength of evidence, such as plays, rather than ratings. */
  static trainImplicit(
    ratings: RDD<readonly unknown[]>,
    options?: Partial<ImplicitTrainOptions>,
  ): Promise<MatrixFactorizationModel> {
    return train(ratings, options, true);
  }

  /** Sets both `numUserBlocks` and `numItemBlocks`. */
  setNumBlocks(count: number): this {
    return this.setParams({ numUserBlocks: count, numItemBlocks: count });
  }

  /** Trains on a DataFrame of ratings. It must be awaited. */
  fit(dataset: DataFrame, overrides?: Overrides<ALSParams>): Promise<ALSModel> {
    const params = this.copy(overrides).extractParamMap();
    const { rank, regParam, alpha, nonnegative, seed, solver } = params;
    const spec = completeSpec({
      kind: "als",
      ...{ rank, regParam, alpha, nonnegative, seed, solver },
      iterations: params.maxIter,
      implicit: params.implicitPrefs,
      userBlocks: params.numUserBlocks,
      profile: tableOf("fit", dataset).host.profile,
    });
    return fitFrame(FactorModel, "ALSModel", dataset, params, spec);
  }
}
