import { UserError } from "../../data/user-error.ts";

/** Cumulative, normalised weights from 0: part i takes the draws in [bounds[i], bounds[i + 1]). */
export function boundsOf(weights: readonly number[]): number[] {
  const valid = Array.isArray(weights) && weights.every((weight) => Number.isFinite(weight) && weight >= 0);
  const total = valid ? weights.reduce((sum, weight) => sum + weight, 0) : 0;
  if (total === 0) {
    const shown = Array.isArray(weights) ? `[${weights.join(", ")}]` : String(weights);
    throw new UserError(
      `A split needs an array of weights such as [0.8, 0.2], none negative and not all 0, but got ${shown}.`,
    );
  }
  const bounds = [0];
  for (const weight of weights) bounds.push(bounds[bounds.length - 1] + weight / total);
  return bounds;
}

export function checkTrainRatio(ratio: number): void {
  if (!(ratio > 0 && ratio < 1)) {
    throw new UserError(`The training share must be between 0 and 1, such as 0.8, not ${ratio}.`);
  }
}
