import { UserError } from "../../data/user-error.ts";
import { completeSpec, SETTINGS } from "../../models/complete-spec.ts";
import type { Seed } from "../../models/random/seed.ts";
import { mustBeAwaited } from "../arguments/awaited.ts";
import { readOptions, wholeNumber } from "../arguments/options.ts";
import { fitOn, ruleOf } from "../fitted.ts";
import { ratingsInPlan } from "../ratings-of.ts";
import { keptIfCached } from "../rdd/cached-ratings.ts";
import { planOf } from "../rdd/plan.ts";
import type { RDD } from "../rdd/rdd.ts";
import { DataFrame } from "../sql/data-frame.ts";
import { MatrixFactorizationModel } from "./matrix-factorization-model.ts";

export interface TrainOptions {
  /** How many numbers describe each user and each item. 10 by default. */
  rank: number;
  /** How many times to solve for all the items and then all the users. 5 by default. */
  iterations: number;
  /** How strongly large factors are penalised. 0.01 by default. */
  lambda: number;
  /** Changes only the random start, as it does in Spark. 2 by default. */
  blocks: number;
  /** Keeps every factor at 0 or above. */
  nonnegative: boolean;
  /** Decides the random start. 0 by default. */
  seed: Seed;
}

export interface ImplicitTrainOptions extends TrainOptions {
  /** A value r gives the confidence 1 + alpha·r. 0.01 by default, as in PySpark. */
  alpha: number;
}

const DEFAULTS: TrainOptions = {
  rank: 10,
  iterations: 5,
  lambda: 0.01,
  blocks: 2,
  nonnegative: false,
  seed: 0,
};

const { als } = SETTINGS;
const rules = {
  rank: ruleOf(als.rank),
  iterations: ruleOf(als.iterations),
  lambda: ruleOf(als.regParam),
  alpha: ruleOf(als.alpha),
  seed: ruleOf(als.seed),
  // Spark reads −1 as "choose for me".
  blocks: { ...wholeNumber(1), accepts: (value: unknown) => value === -1 || als.userBlocks.accepts(value) },
};

export function train(
  ratings: RDD<unknown>,
  options: Partial<ImplicitTrainOptions> | undefined,
  implicit: boolean,
): Promise<MatrixFactorizationModel> {
  const method = implicit ? "ALS.trainImplicit" : "ALS.train";
  if (ratings instanceof DataFrame) {
    throw new UserError(`${method} is for an RDD. For a DataFrame, use await new ALS({ … }).fit(training).`);
  }
  const source = planOf(method, ratings);
  const { host } = source;
  const defaults: TrainOptions & { alpha?: number } = implicit ? { ...DEFAULTS, alpha: 0.01 } : DEFAULTS;
  const { lambda, blocks, ...rest } = readOptions(method, options, defaults, rules);
  const userBlocks = blocks === -1 ? DEFAULTS.blocks : blocks;
  const spec = completeSpec({
    kind: "als",
    ...rest,
    regParam: lambda,
    userBlocks,
    implicit,
    profile: host.profile,
  });
  const training = keptIfCached(source, () => ratingsInPlan(method, source));
  const fitted = fitOn(host, { spec, training });
  return mustBeAwaited(
    method,
    fitted.then((result) => new MatrixFactorizationModel(result)),
  );
}
