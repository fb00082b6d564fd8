import { tileOfEight } from "./tiles";
import { at, clear } from "./vector";

/**
 * Four rows of `count` dot products. Targets and candidates are packed in groups of eight: the group's eight
 * first numbers, then its eight second numbers, and so on.
 */
export function scoreFour(scores: usize, targets: usize, candidates: usize, count: i32, rank: i32): void {
  const stride = usize(count) << 2;
  clear(scores, 4 * stride);
  for (let j = 0; j < count; j += 8) {
    tileOfEight(at(scores, j), stride, 1, targets, at(candidates, j * rank), 32, rank);
  }
}

/** The first position from `from` on whose score is above the threshold, or `count` or more if none is. */
export function nextAbove(scores: usize, from: i32, count: i32, threshold: f32): i32 {
  const bar = f32x4.splat(threshold);
  for (; from < count; from += 4) {
    const above = i32x4.bitmask(f32x4.gt(v128.load(at(scores, from)), bar));
    if (above) return from + ctz(above);
  }
  return count;
}
