import { UserError } from "../../data/user-error.ts";
import { allFinite, type FitJob, withIteration } from "../fit-job.ts";
import type { AlsModel } from "../model.ts";
import { groupRatings, type Share } from "../sparse-rows.ts";
import type { AlsSpec } from "../spec.ts";
import { type SideName, sidesOf, type Training } from "../training.ts";
import type { Work } from "../work.ts";
import { ShareSolver } from "./share-solver.ts";
import { startingFactors } from "./start.ts";

/** Solves every row of one side against the other side's factors, in this thread or across the pool. */
export type HalfStep = (side: SideName, fixed: Float32Array) => Promise<Float32Array>;

/** Alternating least squares: hold the users and solve for the items, then the other way round. */
export async function fitAls(spec: AlsSpec, job: FitJob, halfStep: HalfStep): Promise<AlsModel> {
  const { training, work } = job;
  let model: AlsModel = {
    kind: "als",
    spec,
    ...sidesOf(training),
    rank: spec.rank,
    userFactors: await startingFactors(training.userIds, spec, work),
    itemFactors: new Float32Array(training.itemIds.length * spec.rank),
    history: [],
  };
  for (let done = 1; done <= spec.iterations; done++) {
    const itemFactors = await halfStep("items", model.userFactors);
    const userFactors = await halfStep("users", itemFactors);
    model = await withIteration({ ...model, userFactors, itemFactors }, job);
    work.report({ label: `ALS rank ${spec.rank}, iteration`, done, total: spec.iterations });
  }
  if (!allFinite(model.userFactors, model.itemFactors)) {
    throw new UserError("ALS overflowed, as the ratings are too large. Scale them down, or take logarithms.");
  }
  return model;
}

export type Shares = Readonly<Record<SideName, Share>>;

/** The ratings by user and by item, in `parts` shares. */
export async function shareOut(training: Training, parts: number, work: Work): Promise<Shares[]> {
  const users = await groupRatings(training, "users", parts, Float32Array, work);
  const items = await groupRatings(training, "items", parts, Float32Array, work);
  return users.map((share, part) => ({ users: share, items: items[part] }));
}

/** Half-steps over the given shares' rows only. */
export function halfStepOver(shares: Shares, spec: AlsSpec, work: Work): HalfStep {
  const solvers: Partial<Record<SideName, ShareSolver>> = {};
  return async (side, fixed) => {
    solvers[side] ??= await ShareSolver.create(spec, shares[side], fixed.length / spec.rank);
    return solvers[side].solve(fixed, work);
  };
}
