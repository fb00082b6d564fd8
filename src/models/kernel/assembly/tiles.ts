// Nearly all of ALS's time is spent here. A tile of the result stays in registers while the panel streams by.
import { at, madd } from "./vector";
import { ZEROS } from "./workspace";

/** Adds sign times four vectors to four rows of the result. */
function addDown(c: usize, stride: usize, sign: f32, v0: v128, v1: v128, v2: v128, v3: v128): void {
  const signs = f32x4.splat(sign);
  v128.store(c, madd(signs, v0, v128.load(c)));
  v128.store(c + stride, madd(signs, v1, v128.load(c + stride)));
  v128.store(c + 2 * stride, madd(signs, v2, v128.load(c + 2 * stride)));
  v128.store(c + 3 * stride, madd(signs, v3, v128.load(c + 3 * stride)));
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
  addDown(c, stride, sign, left0, left1, left2, left3);
  addDown(c + 16, stride, sign, right0, right1, right2, right3);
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
  addDown(c, stride, sign, row0, row1, row2, row3);
}

/** The last four columns of two strips at once, which keeps eight sums going as `tileOfEight` does. */
function twoTilesOfFour(matrix: usize, stride: usize, i: i32, k: i32, panel: usize, count: i32): void {
  let upper0 = f32x4.splat(0);
  let upper1 = upper0;
  let upper2 = upper0;
  let upper3 = upper0;
  let lower0 = upper0;
  let lower1 = upper0;
  let lower2 = upper0;
  let lower3 = upper0;
  let a = at(panel, i);
  let b = at(panel, k);
  let last = panel + stride - 16;
  const end = a + usize(count) * stride;
  do {
    const v = v128.load(last);
    upper0 = madd(v128.load32_splat(a), v, upper0);
    upper1 = madd(v128.load32_splat(a, 4), v, upper1);
    upper2 = madd(v128.load32_splat(a, 8), v, upper2);
    upper3 = madd(v128.load32_splat(a, 12), v, upper3);
    lower0 = madd(v128.load32_splat(b), v, lower0);
    lower1 = madd(v128.load32_splat(b, 4), v, lower1);
    lower2 = madd(v128.load32_splat(b, 8), v, lower2);
    lower3 = madd(v128.load32_splat(b, 12), v, lower3);
    a += stride;
    b += stride;
    last += stride;
  } while (a < end);
  addDown(matrix + usize(i + 1) * stride - 16, stride, 1, upper0, upper1, upper2, upper3);
  addDown(matrix + usize(k + 1) * stride - 16, stride, 1, lower0, lower1, lower2, lower3);
}

/** As much of a strip as tiles of eight can cover. True if its last four columns are left over. */
function addEights(matrix: usize, stride: usize, i: i32, sign: f32, panel: usize, count: i32): bool {
  const strip = matrix + usize(i) * stride;
  let j = usize(i) << 2;
  const a = panel + j;
  for (; j + 32 <= stride; j += 32) tileOfEight(strip + j, stride, sign, a, panel + j, stride, count);
  return j < stride;
}

function addLastFour(matrix: usize, stride: usize, i: i32, sign: f32, panel: usize, count: i32): void {
  tileOfFour(matrix + usize(i + 1) * stride - 16, stride, sign, at(panel, i), panel + stride - 16, count);
}

/** Rows i to i + 3 of the matrix, from the diagonal on, += sign·PᵀP. The panel P has `count` ≥ 1 rows. */
export function addStrip(matrix: usize, stride: usize, i: i32, sign: f32, panel: usize, count: i32): void {
  if (addEights(matrix, stride, i, sign, panel, count)) addLastFour(matrix, stride, i, sign, panel, count);
}

/** The upper triangle of the first `size` rows += PᵀP. */
export function addGram(matrix: usize, stride: usize, size: i32, panel: usize, count: i32): void {
  let unfinished = -1;
  for (let i = 0; i < size; i += 4) {
    if (!addEights(matrix, stride, i, 1, panel, count)) continue;
    // Without fused multiply-add, pairing saves no arithmetic, and `tileOfFour` rounds a little less.
    if (!ASC_FEATURE_RELAXED_SIMD) addLastFour(matrix, stride, i, 1, panel, count);
    else if (unfinished < 0) unfinished = i;
    else {
      twoTilesOfFour(matrix, stride, unfinished, i, panel, count);
      unfinished = -1;
    }
  }
  if (unfinished >= 0) addLastFour(matrix, stride, unfinished, 1, panel, count);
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
