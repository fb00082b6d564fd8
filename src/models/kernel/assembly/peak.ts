import { madd, sum } from "./vector";

/** Twelve independent multiply-adds a round, in registers: the benchmark's measure of the machine's peak. */
export function multiplyAddLoop(rounds: i32, seed: f32): f32 {
  const weight = f32x4.splat(seed);
  let a = f32x4.splat(1);
  let b = f32x4.splat(2);
  let c = f32x4.splat(3);
  let d = f32x4.splat(4);
  let e = f32x4.splat(5);
  let f = f32x4.splat(6);
  let g = f32x4.splat(7);
  let h = f32x4.splat(8);
  let i = f32x4.splat(9);
  let j = f32x4.splat(10);
  let k = f32x4.splat(11);
  let l = f32x4.splat(12);
  for (; rounds > 0; rounds--) {
    a = madd(a, weight, a);
    b = madd(b, weight, b);
    c = madd(c, weight, c);
    d = madd(d, weight, d);
    e = madd(e, weight, e);
    f = madd(f, weight, f);
    g = madd(g, weight, g);
    h = madd(h, weight, h);
    i = madd(i, weight, i);
    j = madd(j, weight, j);
    k = madd(k, weight, k);
    l = madd(l, weight, l);
  }
  return sum(madd(madd(a, b, c), madd(d, e, f), madd(madd(g, h, i), madd(j, k, l), weight)));
}
