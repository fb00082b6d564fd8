import fc from "fast-check";
import { compareIds, type Id } from "../../data/id.ts";
import type { Ratings } from "../../data/ratings.ts";

export type Triple = readonly [user: Id, item: Id, rating: number];

/** `unused` names ids that are listed on both sides but have no row. */
export function ratingsOf(triples: readonly Triple[], unused: readonly Id[] = []): Ratings {
  const [users, items] = [0, 1].map((side) => {
    const ids = [...new Set([...triples.map((triple) => triple[side]), ...unused])].sort(compareIds);
    const positions = new Map(ids.map((id, position) => [id, position]));
    return { ids, column: Int32Array.from(triples, (triple) => positions.get(triple[side]) ?? -1) };
  });
  const values = Float64Array.from(triples, (triple) => triple[2]);
  return { userIds: users.ids, itemIds: items.ids, users: users.column, items: items.column, values };
}

/** Small rating tables with no pair twice, from rows with one rating to nearly full ones. */
export function someTriples(least = 0.5, users = 12, items = 15): fc.Arbitrary<Triple[]> {
  const stars = fc.integer({ min: least * 2, max: 10 }).map((halves) => halves / 2);
  const triple = fc.tuple(fc.nat(users - 1), fc.nat(items - 1), stars);
  const selector = ([user, item]: Triple) => `${user} ${item}`;
  return fc.uniqueArray(triple, { selector, minLength: 1, maxLength: (users * items) >> 1, size: "max" });
}

/** Each user rates about `share` of the items, from 1 to 5, with a pattern to learn. */
export function patternedTriples(users: number, items: number, share: number): Triple[] {
  const noise = (a: number, b: number) => Math.abs(Math.sin(a * 12.9898 + b * 78.233) * 43758.5453) % 1;
  const triples: Triple[] = [];
  for (let user = 0; user < users; user++) {
    for (let item = 0; item < items; item++) {
      const taste = 3 + 1.5 * Math.cos(user + item) + noise(item + 0.5, user) - 0.5;
      if (noise(user + 1, item) < share) triples.push([user, item, Math.round(taste)]);
    }
  }
  return triples;
}
