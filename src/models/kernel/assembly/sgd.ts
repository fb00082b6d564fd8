import { at, dot, madd, padded } from "./vector";

/** A rating is its user's and its item's position, as i32, and then its value. */
const RATING_BYTES: usize = 12;

/** A user's or an item's row is its factors, in whole vectors, and then a vector that starts with its bias. */
let bytes: usize = 0;
let mean: f32 = 0;
let rate: f32 = 0;
let lambda: f32 = 0;
let users: usize = 0;
let items: usize = 0;
let ratings: usize = 0;

export function setUpSgd(rank: i32, mu: f32, gamma: f32, reg: f32, u: usize, i: usize, r: usize): void {
  bytes = padded(rank);
  mean = mu;
  rate = gamma;
  lambda = reg;
  users = u;
  items = i;
  ratings = r;
}

/**
 * One step for each rating, every update from the old values. Returns Σe².
 *   e = r − (μ + bᵤ + bᵢ + p·q)
 *   b += γ(e − λ·b)      p += γ(e·q − λ·p)      q += γ(e·p − λ·q)
 */
export function descend(from: i32, to: i32): f64 {
  const size = bytes;
  const keep: f32 = 1 - rate * lambda;
  const keeps = f32x4.splat(keep);
  let squares: f64 = 0;
  for (let j = from; j < to; j++) {
    const rating = ratings + usize(j) * RATING_BYTES;
    const p = users + load<u32>(rating) * (size + 16);
    const q = items + load<u32>(rating, 4) * (size + 16);
    const bu = load<f32>(p + size);
    const bi = load<f32>(q + size);
    const e = load<f32>(at(rating, 2)) - (mean + bu + bi) - dot(p, q, size);
    squares += f64(e) * f64(e);
    store<f32>(p + size, keep * bu + rate * e);
    store<f32>(q + size, keep * bi + rate * e);
    const step = f32x4.splat(rate * e);
    for (let f: usize = 0; f < size; f += 16) {
      const pf = v128.load(p + f);
      const qf = v128.load(q + f);
      v128.store(p + f, madd(step, qf, f32x4.mul(keeps, pf)));
      v128.store(q + f, madd(step, pf, f32x4.mul(keeps, qf)));
    }
  }
  return squares;
}
