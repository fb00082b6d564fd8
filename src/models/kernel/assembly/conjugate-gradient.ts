import { alpha, factorOf, implicit, lambda, rank, values } from "./als";
import { addRowsOf32, dotFourLong, LONG_BYTES } from "./long-vectors";
import { orZeros } from "./short-row";
import { addFour, at, clear, copy, dot, dotFour, madd, padded, scaleAdd, sum } from "./vector";
import { DIRECTION, GRAM, PRODUCT, RESIDUAL, ROWS, SOLUTION, WEIGHTS, ZEROS } from "./workspace";

const STEPS = 3;
/** Factors are read twice, so they are taken few enough at a time to stay in the first-level cache. */
const BATCH = 32;

/** Moves x, the row's last answer, towards the solution of A x = b, without ever forming A. */
export function refineRow(from: i32, to: i32, x: usize): void {
  const bytes = padded(rank);
  let counted = to - from;
  if (implicit) for (let p = from; p < to; p++) counted -= i32(load<f32>(at(values, p)) <= 0);
  const ridge = lambda * f32(counted);

  clear(SOLUTION, bytes);
  copy(SOLUTION, x, rank);
  multiply(RESIDUAL, SOLUTION, 1, ridge, from, to);
  scaleAdd(DIRECTION, -1, RESIDUAL, ZEROS, bytes);
  let error = dot(RESIDUAL, RESIDUAL, bytes);
  // Written so that NaN goes on into the answer, where an overflow is noticed.
  for (let step = 1; !(error < 1e-20); step++) {
    // The last step needs no new residual, and so no product.
    const isLast = step === STEPS;
    multiply(PRODUCT, DIRECTION, 0, ridge, from, isLast ? from : to);
    const curvature = dot(DIRECTION, PRODUCT, bytes) + (isLast ? curvatureOfRatings(from, to) : 0);
    if (curvature <= 0) break;
    scaleAdd(SOLUTION, error / curvature, DIRECTION, SOLUTION, bytes);
    if (isLast) break;
    scaleAdd(RESIDUAL, error / curvature, PRODUCT, RESIDUAL, bytes);
    const nextError = dot(RESIDUAL, RESIDUAL, bytes);
    scaleAdd(DIRECTION, nextError / error, DIRECTION, ZEROS, bytes);
    scaleAdd(DIRECTION, -1, RESIDUAL, DIRECTION, bytes);
    error = nextError;
  }
  copy(x, SOLUTION, rank);
}

/** result = A v − share·b */
function multiply(result: usize, v: usize, share: f32, ridge: f32, from: i32, to: i32): void {
  scaleAdd(result, ridge, v, ZEROS, padded(rank));
  if (implicit) {
    const stride = padded(rank + 1);
    for (let i = 0; i < rank; i++) store<usize>(at(ROWS, i), GRAM + usize(i) * stride);
    addRows(result, v, endRows(rank));
  }
  if (padded(rank) < LONG_BYTES) addShortFactors(result, v, share, from, to);
  else addLongFactors(result, v, share, from, to);
  // The last vector of each factor ran on into the next factor.
  for (let j = rank; j & 3; j++) store<f32>(at(result, j), 0);
}

function addShortFactors(result: usize, v: usize, share: f32, from: i32, to: i32): void {
  const bytes = padded(rank);
  for (let p = from; p < to; p += 4) {
    const y0 = factorOf(p);
    const y1 = orZeros(p + 1, to);
    const y2 = orZeros(p + 2, to);
    const y3 = orZeros(p + 3, to);
    addFour(result, weightsOf(p, dotFour(v, y0, y1, y2, y3, bytes), share), y0, y1, y2, y3, bytes);
  }
}

function addLongFactors(result: usize, v: usize, share: f32, from: i32, to: i32): void {
  for (; from < to; from += BATCH) {
    const count = listFactors(from, to);
    for (let p = 0; p < count; p += 4) v128.store(at(WEIGHTS, p), weightsOf(from + p, scoresOf(v, p), share));
    addRows(result, WEIGHTS, count);
  }
}

/** What the factors of ratings p to p + 3 are multiplied by in A v − share·b, given their scores y·v. */
function weightsOf(p: i32, scores: v128, share: f32): v128 {
  let targets = v128.load(at(values, p));
  const c = confidenceOf(targets);
  if (implicit) targets = v128.and(f32x4.add(f32x4.splat(1), c), f32x4.gt(targets, f32x4.splat(0)));
  return madd(c, scores, f32x4.mul(f32x4.splat(-share), targets));
}

/** Σ c·(y·d)², the ratings' part of dᵀA d along the direction d. */
function curvatureOfRatings(from: i32, to: i32): f32 {
  let total = f32x4.splat(0);
  for (; from < to; from += BATCH) {
    const count = listFactors(from, to);
    for (let p = 0; p < count; p += 4) {
      const scores = scoresOf(DIRECTION, p);
      total = madd(f32x4.mul(confidenceOf(v128.load(at(values, from + p))), scores), scores, total);
    }
  }
  return sum(total);
}

/** The weight of y·yᵀ in A, for four ratings. */
function confidenceOf(ratings: v128): v128 {
  return implicit ? f32x4.mul(f32x4.splat(alpha), f32x4.abs(ratings)) : f32x4.splat(1);
}

/** Puts the addresses of the next batch's factors in ROWS, and counts them as `endRows` does. */
function listFactors(from: i32, to: i32): i32 {
  const count = min(BATCH, to - from);
  for (let p = 0; p < count; p++) store<usize>(at(ROWS, p), factorOf(from + p));
  return endRows(count);
}

/** Makes the rows up to a multiple of four with rows of zeros, and returns that number. */
function endRows(count: i32): i32 {
  v128.store(at(ROWS, count), i32x4.splat(i32(ZEROS)));
  return (count + 3) & ~3;
}

function rowAt(p: i32): usize {
  return load<usize>(at(ROWS, p));
}

/** v · each of rows p to p + 3 */
function scoresOf(v: usize, p: i32): v128 {
  return dotFourLong(v, rowAt(p), rowAt(p + 1), rowAt(p + 2), rowAt(p + 3), padded(rank));
}

/** to += Σ weight·row */
function addRows(to: usize, weights: usize, count: i32): void {
  const bytes = padded(rank);
  let j: usize = 0;
  for (; j + LONG_BYTES <= bytes; j += LONG_BYTES) addRowsOf32(to + j, weights, ROWS, count, j);
  for (let p = 0; j < bytes && p < count; p += 4) {
    const four = v128.load(at(weights, p));
    addFour(to + j, four, rowAt(p) + j, rowAt(p + 1) + j, rowAt(p + 2) + j, rowAt(p + 3) + j, bytes - j);
  }
}
