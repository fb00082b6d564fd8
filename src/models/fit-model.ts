import { fitAls } from "./als/fit-als.ts";
import { alternateHere } from "./als/in-one-thread.ts";
import { fitBias } from "./baselines/bias.ts";
import { fitMean } from "./baselines/means.ts";
import { type FitJob, withIteration } from "./fit-job.ts";
import type { Model } from "./model.ts";
import { fitNeighbours } from "./neighbours/fit-neighbours.ts";
import { fitSgd } from "./sgd/fit-sgd.ts";
import type { ModelSpec } from "./spec.ts";
import { sidesOf } from "./training.ts";

/** Fits any model, whole, in this thread. */
export async function fitModel(spec: ModelSpec, job: FitJob): Promise<Model> {
  switch (spec.kind) {
    case "als": {
      const alternation = await alternateHere(spec, job);
      return fitAls(spec, job.training, job.work, alternation, (model) => withIteration(model, job));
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
