import type { Id } from "../../data/id.ts";
import type { AlsModel } from "../model.ts";
import { positionOf } from "../positions.ts";
import { NormalEquations } from "./normal-equations.ts";

/**
 * The factors of a new user with these [item, rating] pairs: one ALS step for one row, with no retraining.
 * Items that the model does not know are passed over; with none left, the factors are zero.
 */
export function foldIn(model: AlsModel, ratings: Iterable<readonly [Id, number]>): Float32Array {
  const { spec, items, itemFactors } = model;
  const x = new Float32Array(model.rank);
  const known = [...ratings].filter(([id]) => positionOf(items.ids, id) >= 0);
  if (known.length === 0) return x;
  const equations = new NormalEquations(spec, itemFactors);
  if (spec.implicit) equations.addToGram(0, items.ids.length);
  for (const [id, rating] of known) equations.addRating(positionOf(items.ids, id), rating);
  equations.solve(x);
  return x;
}
