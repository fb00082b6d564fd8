import { beforeAll, describe, expect, test } from "vitest";
import { noRealData } from "../data/testing/real-data.ts";
import {
  ALS,
  type DataFrame,
  type Id,
  Neighbours,
  type Rating,
  type RDD,
  RegressionEvaluator,
  SGD,
} from "./index.ts";
import { errorsOf, ratingRows } from "./testing/rating-rows.ts";
import { realScope } from "./testing/scope.ts";
import { expectWithin } from "./testing/within.ts";

const pairsOf = (rows: RDD<Rating>) => rows.map(([user, item]) => [user, item]);

describe.skipIf(noRealData)("ml-100k as an RDD, legacy profile, split 75/25 with seed 0", () => {
  let rows: RDD<Rating>;
  let train: RDD<Rating>;
  let held: RDD<Rating>;
  beforeAll(async () => {
    rows = ratingRows(await realScope("ml-100k", "legacy"));
    [train, held] = rows.randomSplit([0.75, 0.25], 0).map((part) => part.cache());
  });

  test("has Spark's partitions and split", () => {
    expect(rows.mapPartitions((part) => [part.length]).collect()).toEqual([50_177, 49_823]);
    expect([train.count(), held.count()]).toEqual([75_008, 24_992]);
    expect([train.first(), held.first()]).toEqual([
      [186, 302, 3],
      [196, 242, 3],
    ]);
  });

  test("gives the published user-mean baseline", () => {
    const means = train
      .map(([user, , rating]) => [user, rating])
      .groupByKey()
      .mapValues((ratings) => ratings.reduce((a, b) => a + b) / ratings.length);
    expectWithin(
      [1, 2, 218, 512].flatMap((user) => means.lookup<Id, number>(user)),
      [3.595238, 3.688889, 3.615385, 4.294118],
      1e-6,
    );
    const predictions = pairsOf(held)
      .leftOuterJoin(means)
      .map(([user, [item, mean]]) => [user, item, mean ?? 3]);
    const { mae, rmse } = errorsOf(predictions, held);
    expectWithin([mae, rmse], [0.828739, 1.03661], 1e-5);
  });

  test("gives the published ALS", async () => {
    const model = await ALS.train(train, { rank: 5, iterations: 15, lambda: 0.01, blocks: 4, seed: 0 });
    const predictions = model.predictAll(pairsOf(held));
    const { count, mae, rmse } = errorsOf(predictions, held);
    expect(count).toBe(24_943);
    expectWithin([mae, rmse], [0.769367, 1.009591], 1e-5);
    expectWithin([model.predict(621, 68), model.predict(880, 8)], [3.7239, 3.9865], 1e-4);
    const best = predictions.filter(([user]) => user === 10).takeOrdered(5, ([, , rating]) => -rating);
    expect(best.map(([, item]) => item)).toEqual([483, 127, 174, 701, 185]);
  });

  test("gives the user-based neighbours' figures", async () => {
    const names = ["userId", "movieId", "rating"];
    const model = await new Neighbours().fit(train.toDF(names));
    const pairs = [
      [840, 516],
      [174, 1032],
      [896, 12],
      [59, 528],
    ];
    expectWithin(
      pairs.map(([user, item]) => model.predict(user, item)),
      [4.20176, 3.104802, 3.886148, 4.398416],
      1e-4,
    );
    const predictions = model.transform(held.toDF(names));
    const scores = (["mae", "rmse"] as const).map((metricName) =>
      new RegressionEvaluator({ metricName }).evaluate(predictions),
    );
    expectWithin(scores, [0.739523, 0.945974], 1e-5);
  });
});

describe.skipIf(noRealData)(
  "ml-1m split 7:3 with seed 0, and again for validation",
  { timeout: 600_000 },
  () => {
    let parts: RDD<Rating>[];
    beforeAll(async () => {
      const [all, held] = ratingRows(await realScope("ml-1m")).randomSplit([7, 3], 0);
      parts = [...all.cache().randomSplit([7, 3], 0), all, held].map((part) => part.cache());
    });

    test("ALS gives the published validation and test errors", async () => {
      const [train, validation, all, held] = parts;
      const rmseOf = async (training: RDD<Rating>, truth: RDD<Rating>, rank: number) => {
        const model = await ALS.train(training, { rank, iterations: 20, lambda: 0.1 });
        return errorsOf(model.predictAll(pairsOf(truth)), truth).rmse;
      };
      const errors = [];
      for (const rank of [5, 25, 35, 45, 100]) errors.push(await rmseOf(train, validation, rank));
      errors.push(await rmseOf(all, held, 35));
      expectWithin(errors, [0.8791, 0.8754, 0.8751, 0.8757, 0.8756, 0.8625], 0.003);
    });

    test("biased SGD, with its settings chosen on the validation part, reaches the published 0.857", async () => {
      const [train, validation, all, held] = parts.map((part) => part.toDF(["userId", "movieId", "rating"]));
      const sgd = new SGD({ rank: 100, epochs: 25 });
      const rmseOf = async (training: DataFrame, truth: DataFrame, regParam: number) =>
        new RegressionEvaluator().evaluate((await sgd.fit(training, { regParam })).transform(truth));
      const choices = [0.02, 0.05, 0.1];
      const errors = [];
      for (const regParam of choices) errors.push(await rmseOf(train, validation, regParam));
      const best = choices[errors.indexOf(Math.min(...errors))];
      expect(await rmseOf(all, held, best)).toBeLessThanOrEqual(0.857);
    });
  },
);
