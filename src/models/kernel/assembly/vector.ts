/** a·b + c */
export function madd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f32x4.relaxed_madd(a, b, c);
  return f32x4.add(f32x4.mul(a, b), c);
}

/** The sum of the four lanes. */
export function sum(v: v128): f32 {
  const pairs = f32x4.add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** The bytes of `count` floats, rounded up to whole vectors. */
export function padded(count: i32): usize {
  return usize((count + 3) & ~3) << 2;
}

/** The address of element `index` in an array of 32-bit numbers. */
export function at(array: usize, index: i32): usize {
  return array + (usize(index) << 2);
}

export function clear(vector: usize, bytes: usize): void {
  for (let j: usize = 0; j < bytes; j += 16) v128.store(vector + j, f32x4.splat(0));
}

/** Copies exactly `count` floats, leaving whatever follows them alone. */
export function copy(to: usize, from: usize, count: i32): void {
  let j = 0;
  for (; j + 4 <= count; j += 4) v128.store(at(to, j), v128.load(at(from, j)));
  for (; j < count; j++) store<f32>(at(to, j), load<f32>(at(from, j)));
}

/** In four running sums, as each addition must wait for the one before it. */
export function dot(a: usize, b: usize, bytes: usize): f32 {
  let sum0 = f32x4.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  const end = a + bytes;
  for (; a + 64 <= end; a += 64, b += 64) {
    sum0 = madd(v128.load(a), v128.load(b), sum0);
    sum1 = madd(v128.load(a, 16), v128.load(b, 16), sum1);
    sum2 = madd(v128.load(a, 32), v128.load(b, 32), sum2);
    sum3 = madd(v128.load(a, 48), v128.load(b, 48), sum3);
  }
  for (; a < end; a += 16, b += 16) sum0 = madd(v128.load(a), v128.load(b), sum0);
  return sum(f32x4.add(f32x4.add(sum0, sum1), f32x4.add(sum2, sum3)));
}

/** to = weight·a + b */
export function scaleAdd(to: usize, weight: f32, a: usize, b: usize, bytes: usize): void {
  const w = f32x4.splat(weight);
  for (let j: usize = 0; j < bytes; j += 16) v128.store(to + j, madd(w, v128.load(a + j), v128.load(b + j)));
}

/** (a·x, b·x, c·x, d·x) */
export function dotFour(x: usize, a: usize, b: usize, c: usize, d: usize, bytes: usize): v128 {
  let ax = f32x4.splat(0);
  let bx = ax;
  let cx = ax;
  let dx = ax;
  for (let j: usize = 0; j < bytes; j += 16) {
    const part = v128.load(x + j);
    ax = madd(v128.load(a + j), part, ax);
    bx = madd(v128.load(b + j), part, bx);
    cx = madd(v128.load(c + j), part, cx);
    dx = madd(v128.load(d + j), part, dx);
  }
  return sumsOf(ax, bx, cx, dx);
}

/** The `sum` of each of four vectors. */
export function sumsOf(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = f32x4.add(v128.shuffle<f32>(a, b, 0, 4, 1, 5), v128.shuffle<f32>(a, b, 2, 6, 3, 7));
  const cd = f32x4.add(v128.shuffle<f32>(c, d, 0, 4, 1, 5), v128.shuffle<f32>(c, d, 2, 6, 3, 7));
  return f32x4.add(v128.shuffle<f64>(ab, cd, 0, 2), v128.shuffle<f64>(ab, cd, 1, 3));
}

/** to += w₀·a + w₁·b + w₂·c + w₃·d */
export function addFour(to: usize, w: v128, a: usize, b: usize, c: usize, d: usize, bytes: usize): void {
  const w0 = v128.shuffle<f32>(w, w, 0, 0, 0, 0);
  const w1 = v128.shuffle<f32>(w, w, 1, 1, 1, 1);
  const w2 = v128.shuffle<f32>(w, w, 2, 2, 2, 2);
  const w3 = v128.shuffle<f32>(w, w, 3, 3, 3, 3);
  for (let j: usize = 0; j < bytes; j += 16) {
    const half = madd(w1, v128.load(b + j), madd(w0, v128.load(a + j), v128.load(to + j)));
    v128.store(to + j, madd(w3, v128.load(d + j), madd(w2, v128.load(c + j), half)));
  }
}
