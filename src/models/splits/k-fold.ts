import { UserError } from "../../data/user-error.ts";
import { type Draws, drawParts } from "./random-split.ts";
import { heldOut, type Split } from "./rows.ts";

export const MAX_FOLDS = 100;

/** The folds of Spark's CrossValidator: fold i tests the rows whose draw is in [i/k, (i + 1)/k). */
export function kFold(count: number, folds: number, draws: Draws): Split[] {
  if (!Number.isInteger(folds) || folds < 2 || folds > MAX_FOLDS) {
    throw new UserError(`The number of folds must be a whole number from 2 to ${MAX_FOLDS}, not ${folds}.`);
  }
  const bounds = Array.from({ length: folds + 1 }, (_, fold) => fold * (1 / folds));
  const foldOf = drawParts(count, bounds, draws);
  return Array.from({ length: folds }, (_, fold) => heldOut(foldOf, fold));
}
