import type { Id } from "../../../data/id.ts";
import type { AlsModel } from "../../model.ts";
import { positionOf } from "../../positions.ts";
import { solveCholesky } from "../../solve-linear.ts";

/**
 * Splits a user's score for an item among their ratings. Their factors are x = A⁻¹ Σⱼ wⱼ·yⱼ, so the score is
 *   y·x = Σⱼ wⱼ · yⱼᵀA⁻¹y
 * with one term for each rating rⱼ. A and the weights w are those of `als/normal-equations.ts`.
 */
export function contributions(
  model: AlsModel,
  ratings: readonly (readonly [Id, number])[],
  x: Float32Array,
): (y: Float32Array) => number[] {
  const { spec, items, itemFactors: Y, rank } = model;
  // A factor that is held at zero takes no part.
  const free = [...x.keys()].filter((f) => !spec.nonnegative || x[f] > 0);
  const terms = ratings.map(([id, r]) => {
    const c = spec.implicit ? spec.alpha * Math.abs(r) : 1;
    return { j: positionOf(items.ids, id) * rank, c, w: spec.implicit ? (r > 0 ? 1 + c : 0) : r };
  });
  const n = spec.implicit ? terms.filter(({ w }) => w > 0).length : terms.length;
  const everyItem = spec.implicit ? items.ids.map((_, item) => ({ j: item * rank, c: 1 })) : [];
  const A = free.map((f) => Float64Array.from(free, (g) => (f === g ? spec.regParam * n : 0)));
  for (const { j, c } of [...everyItem, ...terms]) {
    for (let f = 0; f < free.length; f++)
      for (let g = 0; g <= f; g++) A[f][g] += c * Y[j + free[f]] * Y[j + free[g]];
  }
  return (y) => {
    const pull =
      solveCholesky(
        A,
        free.map((f) => y[f]),
      ) ?? [];
    return terms.map(({ j, w }) => w * pull.reduce((sum, value, f) => sum + value * Y[j + free[f]], 0));
  };
}
