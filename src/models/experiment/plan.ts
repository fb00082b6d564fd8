import { completeSpec } from "../complete-spec.ts";
import type { ModelSpec } from "../spec.ts";
import { grid } from "../tuning/grid.ts";
import { MODELS, PARAMETERS, type Parameter } from "./catalogue.ts";
import type { Experiment } from "./experiment.ts";
import { isRanking } from "./measures.ts";
import type { Point, Run } from "./run.ts";

/** A model with a value for each parameter that it has. */
export type Setting = Pick<Point, "model" | Parameter>;
/** Which rows to fit on and which to score. */
export type Trial = Pick<Point, "seed" | "fold" | "scoredOn">;
/** A point still to be computed. */
export type Task = Setting & Trial;

export function settingsOf(experiment: Experiment): Setting[] {
  return experiment.model.flatMap((model) => {
    const { parameters } = MODELS[model];
    return grid(parameters.map((name) => experiment[name])).map((values) => ({
      model,
      ...Object.fromEntries(parameters.map((name, i) => [name, values[i]])),
    }));
  });
}

export function trialsOf({ seed: seeds, splitBy, folds, choose }: Experiment): Trial[] {
  const stages = choose ? (["test", "validation"] as const) : (["test"] as const);
  const parts = splitBy === "folds" ? Array.from({ length: folds }, (_, i) => ({ fold: i + 1 })) : [{}];
  return stages.flatMap((scoredOn) =>
    seeds.flatMap((seed) => parts.map((part) => ({ seed, ...part, scoredOn }))),
  );
}

/** Trial by trial, so that each split is made once and a whole curve appears before its repeats. */
export function tasksOf(experiment: Experiment): Task[] {
  const settings = settingsOf(experiment);
  return trialsOf(experiment).flatMap((trial) => settings.map((setting) => ({ ...setting, ...trial })));
}

export function specOf({ solver, similarity }: Experiment, task: Setting & Pick<Trial, "seed">): ModelSpec {
  const { rank, regParam, iterations, alpha, seed } = task;
  const { spec } = MODELS[task.model];
  switch (spec.kind) {
    case "als": {
      const solving = task.model === "nonnegative-als" ? {} : { solver };
      return completeSpec<"als">({
        ...spec,
        kind: "als",
        rank,
        regParam,
        iterations,
        alpha,
        seed,
        ...solving,
      });
    }
    case "sgd":
      return completeSpec({ kind: "sgd", rank, regParam, epochs: iterations, seed });
    case "neighbours":
      return completeSpec<"neighbours">({ ...spec, kind: "neighbours", similarity });
    default:
      return completeSpec(spec);
  }
}

export const settingKey = (setting: Setting): string =>
  [setting.model, ...PARAMETERS.map((name) => setting[name])].join();
export const trialKey = ({ seed, fold, scoredOn }: Trial): string => [seed, fold, scoredOn].join();

/** Everything, apart from the data, that decides a point's scores. */
function taskKey(experiment: Experiment, task: Task): string {
  const { splitBy, split, folds, measure, k, relevantFrom, solver, similarity } = experiment;
  const { kind } = MODELS[task.model].spec;
  const method = kind === "als" ? solver : kind === "neighbours" ? similarity : "";
  const lists = isRanking(measure) ? [k, relevantFrom] : [];
  return [settingKey(task), method, trialKey(task), splitBy, splitBy === "folds" ? folds : split, lists].join(
    ";",
  );
}

/** Sorts an experiment's tasks into those that earlier runs on the same data have finished, and the rest. */
export function takeStock(
  experiment: Experiment,
  earlier: readonly Pick<Run, "experiment" | "points">[],
): { points: Point[]; pending: Task[] } {
  const known = new Map(
    earlier.flatMap((run) => run.points.map((point) => [taskKey(run.experiment, point), point] as const)),
  );
  const stock = { points: [] as Point[], pending: [] as Task[] };
  for (const task of tasksOf(experiment)) {
    const point = known.get(taskKey(experiment, task));
    if (point) stock.points.push(point);
    else stock.pending.push(task);
  }
  return stock;
}
