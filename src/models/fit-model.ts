import { fitAls, halfStepOver, type Shares, shareOut } from "./als/fit-als.ts";
import type { FitJob } from "./fit-job.ts";
import type { Model } from "./model.ts";
import type { ModelSpec } from "./spec.ts";
import type { Training } from "./training.ts";

/** One index serves every ALS fit on the same ratings. */
const indexes = new WeakMap<Training, Shares>();

/** Fits any model, whole, in this thread. */
export async function fitModel(spec: ModelSpec, job: FitJob): Promise<Model> {
  const { training, work } = job;
  if (spec.kind !== "als") throw new Error(`The ${spec.kind} model is not written yet.`);
  const index = indexes.get(training) ?? (await shareOut(training, 1, work))[0];
  indexes.set(training, index);
  return fitAls(spec, job, halfStepOver(index, spec, work));
}
