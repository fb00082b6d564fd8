/** The position of the best score, the first if several tie. NaN never wins; -1 if all are NaN. */
export function bestIndex(scores: readonly number[], largerIsBetter: boolean): number {
  let best = -1;
  scores.forEach((score, i) => {
    if (Number.isNaN(score)) return;
    if (best < 0 || (largerIsBetter ? score > scores[best] : score < scores[best])) best = i;
  });
  return best;
}

/** The mean of repeated scores and their standard deviation, dividing by n as Spark's CrossValidator does. */
export function meanAndSpread(scores: readonly number[]): { mean: number; spread: number } {
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const variance = scores.reduce((sum, score) => sum + (score - mean) ** 2, 0) / scores.length;
  return { mean, spread: Math.sqrt(variance) };
}
