import { UserError } from "../../data/user-error.ts";

const MEMBERS =
  `predict predictAll recommendProducts recommendUsers userFeatures productFeatures rank transform
  recommendForAllUsers recommendForAllItems recommendForUserSubset recommendForItemSubset userFactors
  itemFactors history labels stages bestModel avgMetrics validationMetrics collect count show take first
  select filter where join withColumn explode orderBy limit rdd map flatMap mapValues`.split(/\s+/);

/** Makes a promise explain the missing `await` to whoever uses it as if it were the result. */
export function mustBeAwaited<T>(call: string, promise: Promise<T>): Promise<T> {
  for (const member of MEMBERS) {
    Object.defineProperty(promise, member, {
      configurable: true,
      get() {
        throw new UserError(`An await is missing: write (await ${call}(…)) before using .${member}.`);
      },
    });
  }
  return promise;
}
