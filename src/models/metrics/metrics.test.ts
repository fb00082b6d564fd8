import { expect, test } from "vitest";
import { ratingsOf } from "../testing/ratings-of.ts";
import { rankingMetrics } from "./ranking.ts";
import { regressionMetrics, scoreRatings } from "./regression.ts";
import { scoreLists } from "./score-lists.ts";

test("regression measures leave out and count NaN predictions", () => {
  const metrics = regressionMetrics([2, Number.NaN, 2], [1, 100, 5]);
  expect(metrics).toEqual({ rmse: Math.sqrt(5), mse: 5, mae: 2, r2: -0.25, var: 1, scored: 2, dropped: 1 });
});

test("a model's score counts its fallbacks", () => {
  const predictAll = () => ({ values: new Float64Array([3, 3]), fellBack: new Uint8Array([0, 1]) });
  const score = scoreRatings(
    { predict: () => 3, predictAll },
    ratingsOf([
      [1, 1, 4],
      [2, 1, 2],
    ]),
  );
  expect(score).toMatchObject({ rmse: 1, scored: 2, dropped: 0, fellBack: 1 });
});

test("ranking measures of hits at places 1, 3 and 5, with four relevant items", () => {
  const metrics = rankingMetrics([[[..."axbyc"], new Set("abcd")]], 3);
  expect(metrics.precisionAtK).toBeCloseTo(2 / 3, 12);
  expect(metrics.recallAtK).toBeCloseTo(2 / 4, 12);
  expect(metrics.ndcgAtK).toBeCloseTo((1 + 1 / 2) / (1 + 1 / Math.log2(3) + 1 / 2), 12);
  expect(metrics.meanAveragePrecisionAtK).toBeCloseTo((1 + 2 / 3) / 3, 12);
  expect(metrics.meanAveragePrecision).toBeCloseTo((1 + 2 / 3 + 3 / 5) / 4, 12);
});

test("top lists are scored for users with a relevant item, and those without a list are counted", () => {
  const lists = {
    ids: [1, 2],
    starts: new Int32Array([0, 2, 4]),
    candidates: new Int32Array([0, 1, 0, 1]),
    scores: new Float32Array(4),
  };
  const held = ratingsOf([
    [1, "b", 5],
    [2, "a", 2],
    [3, "a", 4],
  ]);
  expect(scoreLists(lists, ["a", "b"], held, 2, 4)).toMatchObject({
    precisionAtK: 0.5,
    scored: 1,
    dropped: 1,
  });
  expect(scoreLists(lists, ["a", "b"], held, 1)).toMatchObject({ precisionAtK: 0.5, scored: 2, dropped: 1 });
});
