// One row of an ALS half-step, where y is the fixed factor behind each of the row's ratings r:
//   explicit   (Σ y·yᵀ + λ·n·I) x = Σ r·y
//   implicit   (YᵀY + Σ c·y·yᵀ + λ·n₊·I) x = Σ (1 + c)·y over r > 0,   with c = α·|r|
import { solveCholesky } from "./cholesky";
import { addGram, resetTriangle } from "./tiles";
import { at, copy, padded } from "./vector";
import { GRAM, PANEL, SOLUTION, SYSTEM } from "./workspace";

/** Ratings gathered at a time: few enough for the panel to stay in the first-level cache. */
const BATCH = 64;

export let rank: i32 = 0;
export let lambda: f32 = 0;
export let implicit: bool = false;
export let alpha: f32 = 0;
/** The fixed factors, `rank` floats each. */
let fixed: usize = 0;
/** Rating j is `values[j]`, of the fixed factor `columns[j]`. */
let columns: usize = 0;
export let values: usize = 0;
/** n, or n₊, of the row so far. */
export let counted: i32 = 0;

export function setUpAls(k: i32, reg: f32, isImplicit: bool, a: f32, y: usize, c: usize, v: usize): void {
  rank = k;
  lambda = reg;
  implicit = isImplicit;
  alpha = a;
  fixed = y;
  columns = c;
  values = v;
  if (implicit) resetTriangle(GRAM, padded(rank + 1), rank, 0);
}

export function factorOf(rating: i32): usize {
  return at(fixed, load<i32>(at(columns, rating)) * rank);
}

/** Adds fixed factors `from` up to `to` to YᵀY. */
export function addToGram(from: i32, to: i32): void {
  const stride = padded(rank + 1);
  for (; from < to; from += BATCH) {
    const count = min(BATCH, to - from);
    for (let p = 0; p < count; p++) {
      const row = PANEL + usize(p) * stride;
      v128.store(row + stride - 16, f32x4.splat(0));
      copy(row, at(fixed, (from + p) * rank), rank);
    }
    addGram(GRAM, stride, rank, PANEL, count);
  }
}

/** Mirrors YᵀY below the diagonal, as conjugate gradients read whole rows. */
export function finishGram(): void {
  const stride = padded(rank + 1);
  for (let i = 1; i < rank; i++) {
    for (let j = 0; j < i; j++) {
      store<f32>(at(GRAM + usize(i) * stride, j), load<f32>(at(GRAM + usize(j) * stride, i)));
    }
  }
}

export function beginRow(): void {
  resetTriangle(SYSTEM, padded(rank + 1), rank, implicit ? GRAM : 0);
  counted = 0;
}

export function addRatings(from: i32, to: i32): void {
  for (; from < to; from += BATCH) {
    const count = min(BATCH, to - from);
    gather(from, count);
    addGram(SYSTEM, padded(rank + 1), rank, PANEL, count);
  }
}

/** Writes the row (s·y, t) for each rating, so that PᵀP holds both Σ s²·y·yᵀ and the right side Σ s·t·y. */
function gather(from: i32, count: i32): void {
  const last = padded(rank + 1) - 16;
  const lanes = i32x4(0, 1, 2, 3);
  const factorLanes = i32x4.lt_s(lanes, i32x4.splat(rank & 3));
  const targetLane = i32x4.eq(lanes, i32x4.splat(rank & 3));
  let row = PANEL;
  let unliked = 0;
  for (let p = from; p < from + count; p++) {
    const y = factorOf(p);
    let scale = f32x4.splat(1);
    let target = v128.load32_splat(at(values, p));
    if (implicit) {
      const r = load<f32>(at(values, p));
      const c = alpha * abs<f32>(r);
      // Kept above zero, so that t exists when c is 0; s² is then too small to count.
      const s = sqrt<f32>(c + 1e-18);
      scale = f32x4.splat(s);
      target = f32x4.splat(r > 0 ? (1 + c) / s : 0);
      unliked += i32(r <= 0);
    }
    for (let j: usize = 0; j < last; j += 16) v128.store(row + j, f32x4.mul(scale, v128.load(y + j)));
    const tail = v128.and(f32x4.mul(scale, v128.load(y + last)), factorLanes);
    v128.store(row + last, v128.or(tail, v128.and(target, targetLane)));
    row += last + 16;
  }
  counted += count - unliked;
}

/** Writes x. False where the row needs double precision. */
export function solveRow(x: usize): bool {
  if (!solveCholesky(SYSTEM, rank, lambda * f32(counted), SOLUTION)) return false;
  copy(x, SOLUTION, rank);
  return true;
}
