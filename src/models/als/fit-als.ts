import { UserError } from "../../data/user-error.ts";
import { allFinite } from "../fit-job.ts";
import type { AlsModel } from "../model.ts";
import { Grouping, type Share } from "../sparse-rows.ts";
import type { AlsSpec } from "../spec.ts";
import { type Columns, type Counted, type SideName, sidesOf } from "../training.ts";
import type { Work } from "../work.ts";
import { ShareSolver } from "./share-solver.ts";
import { startingFactors } from "./start.ts";

/**
 * Solves every row of one side against the other side's factors, in this thread or across the pool.
 * The next step for the same side overwrites the result.
 */
export type HalfStep = (side: SideName, fixed: Float32Array) => Promise<Float32Array>;

/**
 * Alternating least squares: hold the users and solve for the items, then the other way round.
 * Only `halfStep` and `observe`, which is given the model after each iteration, see the ratings.
 */
export async function fitAls(
  spec: AlsSpec,
  counted: Counted,
  work: Work,
  halfStep: HalfStep,
  observe = async (model: AlsModel) => model,
): Promise<AlsModel> {
  let model: AlsModel = {
    kind: "als",
    spec,
    ...sidesOf(counted),
    rank: spec.rank,
    userFactors: await startingFactors(counted.userIds, spec, work),
    itemFactors: new Float32Array(counted.itemIds.length * spec.rank),
    history: [],
  };
  for (let done = 1; done <= spec.iterations; done++) {
    const itemFactors = await halfStep("items", model.userFactors);
    const userFactors = await halfStep("users", itemFactors);
    model = await observe({ ...model, userFactors, itemFactors });
    work.report({ label: `ALS rank ${spec.rank}, iteration`, done, total: spec.iterations });
  }
  if (!allFinite(model.userFactors, model.itemFactors)) {
    throw new UserError("ALS overflowed, as the ratings are too large. Scale them down, or take logarithms.");
  }
  return { ...model, userFactors: model.userFactors.slice(), itemFactors: model.itemFactors.slice() };
}

export type Shares = Readonly<Record<SideName, Share>>;

/** The ratings by user and by item, in `parts` shares. */
export async function shareOut(
  counted: Counted,
  chunks: Iterable<Columns> | AsyncIterable<Columns>,
  parts: number,
  work: Work,
): Promise<Shares[]> {
  const users = new Grouping(counted, "users", parts, Float32Array);
  const items = new Grouping(counted, "items", parts, Float32Array);
  for await (const chunk of chunks) {
    await users.add(chunk, work);
    await items.add(chunk, work);
  }
  return users.shares.map((share, part) => ({ users: share, items: items.shares[part] }));
}

/** Half-steps over the given shares' rows only. */
export function halfStepOver(shares: Shares, spec: AlsSpec, work: Work): HalfStep {
  const solvers: Partial<Record<SideName, ShareSolver>> = {};
  return async (side, fixed) => {
    solvers[side] ??= await ShareSolver.create(spec, shares[side], fixed.length / spec.rank);
    return solvers[side].solve(fixed, work);
  };
}
