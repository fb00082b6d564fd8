// Nearly all of ALS's time is spent here. A tile of the result stays in registers while the panel streams by.
import { madd } from "./vector";
import { ZEROS } from "./workspace";

function addInto(address: usize, sign: v128, v: v128): void {
  v128.store(address, madd(sign, v, v128.load(address)));
}

/** C[4×8] += sign·AᵀB, where A's rows are 4 floats from `a` and B's are 8 floats from `b`, `step` apart. */
export function tileOfEight(
  c: usize,
  stride: usize,
  sign: f32,
  a: usize,
  b: usize,
  step: usize,
  count: i32,
): void {
  let left0 = f32x4.splat(0);
  let left1 = left0;
  let left2 = left0;
  let left3 = left0;
  let right0 = left0;
  let right1 = left0;
  let right2 = left0;
  let right3 = left0;
  const end = a + usize(count) * step;
  do {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let weight = v128.load32_splat(a);
    left0 = madd(weight, left, left0);
    right0 = madd(weight, right, right0);
    weight = v128.load32_splat(a, 4);
    left1 = madd(weight, left, left1);
    right1 = madd(weight, right, right1);
    weight = v128.load32_splat(a, 8);
    left2 = madd(weight, left, left2);
    right2 = madd(weight, right, right2);
    weight = v128.load32_splat(a, 12);
    left3 = madd(weight, left, left3);
    right3 = madd(weight, right, right3);
    a += step;
    b += step;
  } while (a < end);
  const signs = f32x4.splat(sign);
  addInto(c, signs, left0);
  addInto(c + 16, signs, right0);
  addInto(c + stride, signs, left1);
  addInto(c + stride + 16, signs, right1);
  addInto(c + 2 * stride, signs, left2);
  addInto(c + 2 * stride + 16, signs, right2);
  addInto(c + 3 * stride, signs, left3);
  addInto(c + 3 * stride + 16, signs, right3);
}

/** The same for C[4×4]. It takes two rows at a time, or each sum would wait on its last multiply-add. */
function tileOfFour(c: usize, stride: usize, sign: f32, a: usize, b: usize, count: i32): void {
  let row0 = f32x4.splat(0);
  let row1 = row0;
  let row2 = row0;
  let row3 = row0;
  for (; count > 0; count -= 2) {
    const nextA = count > 1 ? a + stride : ZEROS;
    const first = v128.load(b);
    const second = v128.load(nextA + (b - a));
    row0 = f32x4.add(row0, madd(v128.load32_splat(a), first, f32x4.mul(v128.load32_splat(nextA), second)));
    row1 = f32x4.add(
      row1,
      madd(v128.load32_splat(a, 4), first, f32x4.mul(v128.load32_splat(nextA, 4), second)),
    );
    row2 = f32x4.add(
      row2,
      madd(v128.load32_splat(a, 8), first, f32x4.mul(v128.load32_splat(nextA, 8), second)),
    );
    row3 = f32x4.add(
      row3,
      madd(v128.load32_splat(a, 12), first, f32x4.mul(v128.load32_splat(nextA, 12), second)),
    );
    a += 2 * stride;
    b += 2 * stride;
  }
  const signs = f32x4.splat(sign);
  addInto(c, signs, row0);
  addInto(c + stride, signs, row1);
  addInto(c + 2 * stride, signs, row2);
  addInto(c + 3 * stride, signs, row3);
}

/** Rows i to i + 3 of the matrix, from the diagonal on, += sign·PᵀP. The panel P has `count` ≥ 1 rows. */
export function addStrip(matrix: usize, stride: usize, i: i32, sign: f32, panel: usize, count: i32): void {
  const strip = matrix + usize(i) * stride;
  let j = usize(i) << 2;
  const a = panel + j;
  for (; j + 32 <= stride; j += 32) tileOfEight(strip + j, stride, sign, a, panel + j, stride, count);
  if (j < stride) tileOfFour(strip + j, stride, sign, a, panel + j, count);
}

/** The upper triangle of the first `size` rows += PᵀP. */
export function addGram(matrix: usize, stride: usize, size: i32, panel: usize, count: i32): void {
  for (let i = 0; i < size; i += 4) addStrip(matrix, stride, i, 1, panel, count);
}

/** Sets what `addGram` adds to: to the same part of `source`, or to zero where `source` is 0. */
export function resetTriangle(matrix: usize, stride: usize, size: i32, source: usize): void {
  for (let i = 0; i < size; i += 4) {
    const strip = usize(i) * stride;
    for (let j = strip + (usize(i) << 2); j < strip + stride; j += 16) {
      resetVector(matrix, source, j);
      resetVector(matrix, source, j + stride);
      resetVector(matrix, source, j + 2 * stride);
      resetVector(matrix, source, j + 3 * stride);
    }
  }
}

function resetVector(matrix: usize, source: usize, offset: usize): void {
  v128.store(matrix + offset, source ? v128.load(source + offset) : f32x4.splat(0));
}
