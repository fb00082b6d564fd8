import { expect, test } from "vitest";
import { Random } from "./random.ts";

test("int covers both ends and nothing else", () => {
  const random = new Random(1);
  expect(new Set(Array.from({ length: 200 }, () => random.int(-1, 2)))).toEqual(new Set([-1, 0, 1, 2]));
});

test("shuffle reaches every order about equally, and leaves the original alone", () => {
  const random = new Random(2);
  const letters = Object.freeze(["a", "b", "c"]);
  const counts = new Map<string, number>();
  for (let i = 0; i < 6000; i++) {
    const order = random.shuffle(letters).join("");
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(6);
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(100);
});

test("the seed decides a sample, which takes nothing twice", () => {
  const [first, again, other] = [3, 3, 4].map((seed) => new Random(seed).sample(Array(50).keys(), 20));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  expect(new Set(first).size).toBe(20);
});

test("bad arguments are named", () => {
  expect(() => new Random(0.5)).toThrow("whole number");
  expect(() => new Random().int(3, 1)).toThrow("min ≤ max");
  expect(() => new Random().pick([])).toThrow("at least one");
  expect(() => new Random().sample([1], 2)).toThrow("from 0 to 1");
});
