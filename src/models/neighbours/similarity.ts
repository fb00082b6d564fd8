import type { Id } from "../../data/id.ts";

/** One user's ratings as [item, rating], or one item's as [user, rating]. A Map will do. */
export type Rated = Iterable<readonly [Id, number]>;

/** Σxy / √(Σx²·Σy²), or 0 where either sum of squares is. */
export function correlation(xy: number, xx: number, yy: number): number {
  return xx > 0 && yy > 0 ? Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy))) : 0;
}

/** r − mean. Someone who rates everything 3.7 must come out as zeros, however their mean was rounded. */
export function centre(r: number, mean: number): number {
  return Math.abs(r - mean) > 1e-12 * Math.abs(mean) ? r - mean : 0;
}

/** The cosine over the items that both rated, or 0 if those are fewer than `minCommon`. */
export function cosine(a: Rated, b: Rated, minCommon = 4): number {
  const others = new Map(b);
  let [xy, xx, yy, common] = [0, 0, 0, 0];
  for (const [id, x] of a) {
    const y = others.get(id);
    if (y === undefined) continue;
    xy += x * y;
    xx += x * x;
    yy += y * y;
    common++;
  }
  return common < minCommon ? 0 : correlation(xy, xx, yy);
}

/** The cosine after taking from each user the mean of all their ratings, common or not. */
export function pearson(a: Rated, b: Rated, minCommon = 4): number {
  return cosine(centreAll([...a]), centreAll([...b]), minCommon);
}

function centreAll(rated: (readonly [Id, number])[]): Rated {
  const mean = rated.reduce((sum, [, r]) => sum + r, 0) / rated.length;
  return rated.map(([id, r]) => [id, centre(r, mean)]);
}
