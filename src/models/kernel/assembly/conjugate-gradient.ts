import { alpha, factorOf, implicit, lambda, rank, values } from "./als";
import { orZeros } from "./short-row";
import { addFour, at, clear, copy, dot, dotFour, padded, scaleAdd } from "./vector";
import { DIRECTION, GRAM, PRODUCT, RESIDUAL, SOLUTION, ZEROS } from "./workspace";

const STEPS = 3;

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
  for (let step = 0; step < STEPS; step++) {
    multiply(PRODUCT, DIRECTION, 0, ridge, from, to);
    const curvature = dot(DIRECTION, PRODUCT, bytes);
    if (error < 1e-20 || curvature <= 0) break;
    scaleAdd(SOLUTION, error / curvature, DIRECTION, SOLUTION, bytes);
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
  const bytes = padded(rank);
  scaleAdd(result, ridge, v, ZEROS, bytes);
  if (implicit) {
    const stride = padded(rank + 1);
    for (let i = 0; i < rank; i += 4) {
      const row = GRAM + usize(i) * stride;
      addFour(result, v128.load(at(v, i)), row, row + stride, row + 2 * stride, row + 3 * stride, bytes);
    }
  }
  for (let p = from; p < to; p += 4) {
    const y0 = factorOf(p);
    const y1 = orZeros(p + 1, to);
    const y2 = orZeros(p + 2, to);
    const y3 = orZeros(p + 3, to);
    let scores = dotFour(v, y0, y1, y2, y3, bytes);
    let targets = v128.load(at(values, p));
    if (implicit) {
      const c = f32x4.mul(f32x4.splat(alpha), f32x4.abs(targets));
      scores = f32x4.mul(c, scores);
      targets = v128.and(f32x4.add(f32x4.splat(1), c), f32x4.gt(targets, f32x4.splat(0)));
    }
    addFour(result, f32x4.sub(scores, f32x4.mul(f32x4.splat(share), targets)), y0, y1, y2, y3, bytes);
  }
  // The last vector of each factor ran on into the next factor.
  for (let j = rank; j & 3; j++) store<f32>(at(result, j), 0);
}
