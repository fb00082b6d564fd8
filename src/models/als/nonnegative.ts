/** A system A x = b in which only some unknowns are free, and the others are held at zero. */
export interface PartlyFreeSystem {
  /** 1 for each free unknown. */
  readonly free: Int32Array;
  /** After `solve`: xᵢ for a free unknown, and the gradient (A x − b)ᵢ for the others. */
  readonly slack: Float32Array | Float64Array;
  solve(): boolean;
}

/** Rounds in which all wrong unknowns may be swapped without their number falling. */
const PATIENCE = 3;

/**
 * Minimises ½ xᵀA x − bᵀx under x ≥ 0 by block principal pivoting. At the minimum no slack is negative, so
 * unknowns with a negative one change sides until that holds. `x` comes in as a guess and leaves as the answer.
 */
export function solveNonnegative(system: PartlyFreeSystem, x: Float32Array): boolean {
  const { free, slack } = system;
  const size = x.length;
  for (let i = 0; i < size; i++) free[i] = x[i] > 0 ? 1 : 0;
  let fewest = size + 1;
  let patience = PATIENCE;
  for (let round = 0; round < 100 + 20 * size && system.solve(); round++) {
    let wrong = 0;
    for (let i = 0; i < size; i++) if (slack[i] < 0) wrong++;
    if (wrong === 0) {
      for (let i = 0; i < size; i++) x[i] = free[i] ? slack[i] : 0;
      return true;
    }
    patience = wrong < fewest ? PATIENCE : patience - 1;
    fewest = Math.min(fewest, wrong);
    for (let i = size - 1; i >= 0; i--) {
      if (slack[i] >= 0) continue;
      free[i] ^= 1;
      // Swapping only the last is slower, but cannot go round in circles.
      if (patience < 0) break;
    }
  }
  return false;
}
