import type { Ratings } from "../../data/ratings.ts";
import type { Plan } from "./plan.ts";

/** The plans of cached RDDs, each with its rows as columns once a fit has needed them. */
const cached = new WeakMap<Plan<unknown>, Ratings | null>();

export function markCached(source: Plan<unknown>, isCached: boolean): void {
  if (!isCached) cached.delete(source);
  else if (!cached.has(source)) cached.set(source, null);
}

/** A cached RDD's rows cannot change, so a loop of fits converts them, and sends them to the pool, only once. */
export function keptIfCached(source: Plan<unknown>, convert: () => Ratings): Ratings {
  const ratings = cached.get(source) ?? convert();
  if (cached.has(source)) cached.set(source, ratings);
  return ratings;
}
