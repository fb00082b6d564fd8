import { describe, expect, test } from "vitest";
import { noRealData } from "../data/testing/real-data.ts";
import { ALS, type DataFrame, RegressionEvaluator } from "./index.ts";
import { realScope } from "./testing/scope.ts";
import { expectWithin } from "./testing/within.ts";

const als = new ALS({ userCol: "userId", itemCol: "movieId", seed: 6012, coldStartStrategy: "drop" });
const rmse = new RegressionEvaluator({ metricName: "rmse" });

function listOf(lists: DataFrame, condition: string, column: string) {
  const { recommendations } = lists.filter(condition).first();
  return {
    ids: recommendations.map((entry) => entry[column]),
    scores: recommendations.map((entry) => entry.rating),
  };
}

describe.skipIf(noRealData)("a DataFrame split 80/20 with seed 6012", () => {
  test("gives the published RMSE, lists and factors on ml-100k", async () => {
    const { data, notes } = await realScope("ml-100k");
    const [training, held] = data.ratings.randomSplit([0.8, 0.2], 6012);
    const model = await als.fit(training);
    const predictions = model.transform(held);
    expect([training.count(), predictions.count()]).toEqual([79_747, 20_220]);
    expectWithin([rmse.evaluate(predictions)], [0.9209573069829078], 1e-5);
    expect(notes).toEqual([expect.stringContaining("over 20,220 rows; 33 of 20,253 test rows dropped")]);

    const forUsers = await model.recommendForAllUsers(10);
    const first = listOf(forUsers, "userId = 1", "movieId");
    const other = listOf(forUsers, "userId = 26", "movieId");
    const fans = listOf(await model.recommendForAllItems(10), "movieId = 1", "userId");
    expect(first.ids).toEqual([169, 1142, 1449, 408, 119, 50, 12, 1122, 178, 884]);
    expect(other.ids).toEqual([1449, 884, 1122, 1643, 408, 483, 318, 114, 119, 127]);
    expect(fans.ids).toEqual([810, 688, 137, 507, 477, 366, 887, 849, 939, 357]);
    expectWithin(
      [first, other, fans].flatMap(({ scores }) => [scores[0], scores[9]]),
      [4.9709697, 4.6306896, 4.0505023, 3.810518, 5.3465643, 4.7542334],
      1e-4,
    );
    const factors = model.itemFactors.filter("id IN (10, 20)").collect();
    expectWithin(
      factors.map((row) => row.features[0]),
      [0.19747244, 0.7627245],
      1e-4,
    );
  });

  test.each([
    ["ml-100k", 79_747, 20_220, [0.918268, 0.920957, 0.925591, 0.923633, 0.920809]],
    ["ml-latest-small", 80_407, 19_573, [0.892342, 0.893773, 0.894186, 0.889295, 0.887009]],
  ])("gives the RMSE at each rank on %s", async (name, trained, scored, expected) => {
    const [training, held] = (await realScope(name)).data.ratings.randomSplit([0.8, 0.2], 6012);
    const errors = [];
    for (const rank of [5, 10, 15, 20, 25]) {
      const predictions = (await als.fit(training, { rank })).transform(held);
      expect([training.count(), predictions.count()]).toEqual([trained, scored]);
      errors.push(rmse.evaluate(predictions));
    }
    expectWithin(errors, expected, 1e-5);
  });
});

test.skipIf(noRealData)(
  "implicit ALS on Spark's sample file has the published, misleading RMSE",
  async () => {
    const { data, notes } = await realScope("spark-sample");
    const errors = [];
    for (let seed = 0; seed < 20; seed++) {
      const [training, held] = data.ratings.randomSplit([0.8, 0.2], seed);
      const model = await als.fit(training, { maxIter: 5, regParam: 0.01, implicitPrefs: true, seed });
      errors.push(rmse.evaluate(model.transform(held)));
    }
    expectWithin([Math.min(...errors), Math.max(...errors)], [1.77, 2.13], 0.005);
    expect(notes[0]).toContain("are not ratings");
  },
);
