import fc from "fast-check";
import { expect, test } from "vitest";
import { XorShiftRandom } from "../random/xorshift.ts";
import { ratingsOf, someTriples } from "../testing/ratings-of.ts";
import { coveringSplit } from "./covering-split.ts";
import { kFold } from "./k-fold.ts";
import { randomSplit } from "./random-split.ts";
import { takeRows } from "./rows.ts";
import { timeSplit } from "./time-split.ts";

const SEEDED = { seed: 1 };
const ratios = fc.integer({ min: 1, max: 99 }).map((percent) => percent / 100);
const together = (...parts: Int32Array[]) => parts.flatMap((rows) => [...rows]).sort((a, b) => a - b);
const upTo = (count: number) => [...Array(count).keys()];

test("a random split sorts each partition and draws once a row", () => {
  const property = fc.property(someTriples(), fc.integer(), fc.nat(), (triples, seed, at) => {
    const cut = at % triples.length;
    const expected: number[][] = [[], [], []];
    [upTo(cut), upTo(triples.length).slice(cut)].forEach((rows, partition) => {
      const stream = new XorShiftRandom(seed + partition, "current");
      rows.sort((a, b) => +triples[a][0] - +triples[b][0] || +triples[a][1] - +triples[b][1]);
      for (const row of rows) expected[stream.nextDouble() < 0.75 ? 0 : 2].push(row);
    });
    const parts = randomSplit(ratingsOf(triples), [3, 0, 1], {
      seed,
      profile: "current",
      partitionStarts: [0, cut],
    });
    expect(parts.map((rows) => [...rows])).toEqual(expected);
  });
  fc.assert(property, SEEDED);
});

test("k folds test every row once, and train on all the others", () => {
  const property = fc.property(fc.nat(60), fc.integer({ min: 2, max: 7 }), fc.integer(), (count, k, seed) => {
    const folds = kFold(count, k, { seed, profile: "current", partitionStarts: [0] });
    expect(together(...folds.map((fold) => fold.test))).toEqual(upTo(count));
    for (const fold of folds) expect(together(fold.training, fold.test)).toEqual(upTo(count));
  });
  fc.assert(property, SEEDED);
});

test("a covering split trains on every user and item, and on each user's share", () => {
  const property = fc.property(someTriples(), ratios, fc.integer(), (triples, trainRatio, seed) => {
    const ratings = ratingsOf(triples, [99]);
    const split = coveringSplit(ratings, { trainRatio, seed });
    const training = takeRows(ratings, split.training);
    expect(together(split.training, split.test)).toEqual(upTo(triples.length));
    expect(new Set(training.items)).toEqual(new Set(ratings.items));
    for (const user of new Set(ratings.users)) {
      const [kept, had] = [training, ratings].map(({ users }) => users.filter((u) => u === user).length);
      expect(kept).toBeGreaterThanOrEqual(Math.max(1, Math.round(trainRatio * had)));
    }
    const whole = coveringSplit(ratings, { trainRatio, seed, testOn: "all" });
    expect([whole.training, [...whole.test]]).toEqual([split.training, upTo(triples.length)]);
  });
  fc.assert(property, SEEDED);
});

test("a covering split holds out the rest where no item needs rescuing", () => {
  const full = ratingsOf(upTo(20).flatMap((user) => upTo(10).map((item) => [user, item, 3] as const)));
  const [one, other] = [1, 2].map((seed) => coveringSplit(full, { trainRatio: 0.8, seed }).test);
  expect([one.length, other.length]).toEqual([40, 40]);
  expect(one).not.toEqual(other);
});

test("a split by time has two parts, the past and the future", () => {
  const times = fc.array(fc.nat(12), { minLength: 2 }).filter((all) => new Set(all).size > 1);
  const property = fc.property(times, ratios, (all, ratio) => {
    const split = timeSplit(new Uint32Array(all), ratio);
    const [past, future] = [split.training, split.test].map((rows) => Array.from(rows, (row) => all[row]));
    expect(together(split.training, split.test)).toEqual(upTo(all.length));
    expect(Math.min(past.length, future.length)).toBeGreaterThan(0);
    expect(Math.max(...past)).toBeLessThan(Math.min(...future));
  });
  fc.assert(property, SEEDED);
  expect([...timeSplit(new Uint32Array([50, 10, 400, 20, 30]), 0.8).test]).toEqual([2]);
});

test("what cannot be split says why", () => {
  const draws = { seed: 0, profile: "current", partitionStarts: [0] } as const;
  const ratings = ratingsOf([[1, 1, 1]]);
  for (const weights of [[], [0, 0], [1, -1], [1, Number.NaN]]) {
    expect(() => randomSplit(ratings, weights, draws)).toThrow("array of weights");
  }
  expect(() => kFold(10, 1, draws)).toThrow("from 2 to 100");
  expect(() => coveringSplit(ratings, { trainRatio: 80, seed: 0 })).toThrow("between 0 and 1");
  expect(() => timeSplit(undefined, 0.8)).toThrow("needs timestamps");
  expect(() => timeSplit(new Uint32Array([5, 5]), 0.8)).toThrow("all have the same");
});
