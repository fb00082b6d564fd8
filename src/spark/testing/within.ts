import { expect } from "vitest";

/** The largest difference between two lists of the same length; NaN if either has one. */
export function largestGap(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  expect(actual.length).toBe(expected.length);
  expect(actual.length).toBeGreaterThan(0);
  return Array.from(actual).reduce((gap, value, i) => Math.max(gap, Math.abs(value - expected[i])), 0);
}

export function expectWithin(
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  tolerance: number,
): void {
  const [found, wanted] = [actual, expected].map((list) => Array.from(list).slice(0, 10).join(", "));
  expect(largestGap(actual, expected), `${found} against ${wanted}`).toBeLessThanOrEqual(tolerance);
}
