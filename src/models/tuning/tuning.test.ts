import { expect, test } from "vitest";
import { bestIndex, meanAndSpread } from "./choose.ts";
import { grid } from "./grid.ts";

test("a grid changes its last axis fastest", () => {
  expect(
    grid([
      [1, 2],
      [3, 4],
    ]).map(String),
  ).toEqual(["1,3", "1,4", "2,3", "2,4"]);
  expect(grid([])).toEqual([[]]);
});

test("a grid that is empty or past the limit is refused before it is built", () => {
  expect(() => grid([[1], []])).toThrow("no settings");
  expect(() => grid(Array(12).fill([...Array(10).keys()]))).toThrow("limit is 500");
});

test("the first of the best scores wins, and NaN never does", () => {
  const scores = [Number.NaN, 2, 1, 1, 3];
  expect([bestIndex(scores, false), bestIndex(scores, true), bestIndex([Number.NaN], true)]).toEqual([
    2, 4, -1,
  ]);
  expect(meanAndSpread([1, 5])).toEqual({ mean: 3, spread: 2 });
});
