import type { Dataset } from "../../data/dataset.ts";
import type { Experiment } from "./experiment.ts";
import { type Point, RUN_FORMAT, type Run } from "./run.ts";
import { describeExperiment } from "./wording.ts";

const LONGEST_NAME = 200;

/** Points computed by Factorlab itself, named after their settings until someone gives a better name. */
export function runOf(dataset: Dataset, experiment: Experiment, points: Point[]): Run {
  return {
    format: RUN_FORMAT,
    version: 1,
    name: describeExperiment(experiment).slice(0, LONGEST_NAME),
    engine: "factorlab",
    data: { name: dataset.name, ratings: dataset.ratings.values.length, fingerprint: dataset.fingerprint },
    experiment,
    points,
  };
}
