import type { FitJob } from "../fit-job.ts";
import type { AlsSpec } from "../spec.ts";
import type { Training } from "../training.ts";
import { type Alternation, emptyFactors } from "./fit-als.ts";
import { indexRatings, type RatingIndex } from "./rating-index.ts";
import { RowSolver, roomFor } from "./row-solver.ts";
import { startingFactors } from "./start.ts";

/** One index serves every ALS fit on the same ratings. */
const indexes = new WeakMap<Training, RatingIndex>();

export async function alternateHere(spec: AlsSpec, { training, work }: FitJob): Promise<Alternation> {
  const index = indexes.get(training) ?? (await indexRatings(training, [training], [1], work));
  indexes.set(training, index);
  const solver = await RowSolver.create(spec, roomFor(training));
  const factors = emptyFactors(training, spec);
  return {
    start: await startingFactors(training.userIds, spec, work),
    async halfStep(side, fixed) {
      await solver.setFixed(fixed, work);
      await solver.solve(index[side][0], factors[side], work);
      return factors[side];
    },
  };
}
