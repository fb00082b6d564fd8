// As `dotFour` and `addFour`, but with eight sums in registers, which pays from about 32 floats up.
import { at, dotFour, madd, sumsOf } from "./vector";

export const LONG_BYTES: usize = 128;

/** (a·x, b·x, c·x, d·x) */
export function dotFourLong(x: usize, a: usize, b: usize, c: usize, d: usize, bytes: usize): v128 {
  if (bytes < LONG_BYTES) return dotFour(x, a, b, c, d, bytes);
  let a0 = f32x4.splat(0);
  let b0 = a0;
  let c0 = a0;
  let d0 = a0;
  let a1 = a0;
  let b1 = a0;
  let c1 = a0;
  let d1 = a0;
  const end = x + (bytes & ~63);
  do {
    let part = v128.load(x);
    a0 = madd(v128.load(a), part, a0);
    b0 = madd(v128.load(b), part, b0);
    c0 = madd(v128.load(c), part, c0);
    d0 = madd(v128.load(d), part, d0);
    part = v128.load(x, 16);
    a1 = madd(v128.load(a, 16), part, a1);
    b1 = madd(v128.load(b, 16), part, b1);
    c1 = madd(v128.load(c, 16), part, c1);
    d1 = madd(v128.load(d, 16), part, d1);
    part = v128.load(x, 32);
    a0 = madd(v128.load(a, 32), part, a0);
    b0 = madd(v128.load(b, 32), part, b0);
    c0 = madd(v128.load(c, 32), part, c0);
    d0 = madd(v128.load(d, 32), part, d0);
    part = v128.load(x, 48);
    a1 = madd(v128.load(a, 48), part, a1);
    b1 = madd(v128.load(b, 48), part, b1);
    c1 = madd(v128.load(c, 48), part, c1);
    d1 = madd(v128.load(d, 48), part, d1);
    x += 64;
    a += 64;
    b += 64;
    c += 64;
    d += 64;
  } while (x < end);
  const sums = sumsOf(f32x4.add(a0, a1), f32x4.add(b0, b1), f32x4.add(c0, c1), f32x4.add(d0, d1));
  return bytes & 63 ? f32x4.add(sums, dotFour(x, a, b, c, d, bytes & 63)) : sums;
}

/** 32 floats at `to` += Σ weight·row, over `count` ≥ 1 weights and addresses of rows, each `skip` bytes in. */
export function addRowsOf32(to: usize, weights: usize, rows: usize, count: i32, skip: usize): void {
  let sum0 = v128.load(to);
  let sum1 = v128.load(to, 16);
  let sum2 = v128.load(to, 32);
  let sum3 = v128.load(to, 48);
  let sum4 = v128.load(to, 64);
  let sum5 = v128.load(to, 80);
  let sum6 = v128.load(to, 96);
  let sum7 = v128.load(to, 112);
  const end = at(rows, count);
  do {
    const row = load<usize>(rows) + skip;
    const weight = v128.load32_splat(weights);
    sum0 = madd(weight, v128.load(row), sum0);
    sum1 = madd(weight, v128.load(row, 16), sum1);
    sum2 = madd(weight, v128.load(row, 32), sum2);
    sum3 = madd(weight, v128.load(row, 48), sum3);
    sum4 = madd(weight, v128.load(row, 64), sum4);
    sum5 = madd(weight, v128.load(row, 80), sum5);
    sum6 = madd(weight, v128.load(row, 96), sum6);
    sum7 = madd(weight, v128.load(row, 112), sum7);
    rows += 4;
    weights += 4;
  } while (rows < end);
  v128.store(to, sum0);
  v128.store(to, sum1, 16);
  v128.store(to, sum2, 32);
  v128.store(to, sum3, 48);
  v128.store(to, sum4, 64);
  v128.store(to, sum5, 80);
  v128.store(to, sum6, 96);
  v128.store(to, sum7, 112);
}
