import { fitAls, halfStepOver, type Shares, shareOut } from "./als/fit-als.ts";
import { fitBias } from "./baselines/bias.ts";
import { fitMean } from "./baselines/means.ts";
import { type FitJob, withIteration } from "./fit-job.ts";
import type { Model } from "./model.ts";
import { fitNeighbours } from "./neighbours/fit-neighbours.ts";
import { fitSgd } from "./sgd/fit-sgd.ts";
import type { ModelSpec } from "./spec.ts";
import { sidesOf, type Training } from "./training.ts";

/** Fits any model, whole, in this thread. */
export async function fitModel(spec: ModelSpec, job: FitJob): Promise<Model> {
  switch (spec.kind) {
    case "als": {
      const halfStep = halfStepOver(await indexOf(job), spec, job.work);
      return fitAls(spec, job.training, job.work, halfStep, (model) => withIteration(model, job));
    }
    case "mean":
      return fitMean(spec, job);
    case "bias":
      return fitBias(spec, job);
    case "popular":
      return { kind: "popular", spec, ...sidesOf(job.training), history: [] };
    case "neighbours":
      return fitNeighbours(spec, job);
    case "sgd":
      return fitSgd(spec, job);
  }
}

const indexes = new WeakMap<Training, Shares>();

/** One index serves every ALS fit on the same ratings. */
async function indexOf({ training, work }: FitJob): Promise<Shares> {
  const index = indexes.get(training) ?? (await shareOut(training, [training], 1, work))[0];
  indexes.set(training, index);
  return index;
}
