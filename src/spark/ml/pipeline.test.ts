import { expect, test } from "vitest";
import { patternedTriples } from "../../models/testing/ratings-of.ts";
import {
  ALS,
  CrossValidator,
  col,
  type DataFrame,
  Estimator,
  F,
  IndexToString,
  ParamGridBuilder,
  Pipeline,
  RankingEvaluator,
  RegressionEvaluator,
  Splits,
  StringIndexer,
  TopListEvaluator,
  TrainValidationSplit,
  Transformer,
} from "../index.ts";
import { testSession } from "../testing/scope.ts";

const { spark, notes } = testSession();
const rows = patternedTriples(30, 20, 0.6).map(([user, item, rating]) => [`c${user}`, item, rating]);
const ratings = spark.createDataFrame(rows, ["customer", "item", "rating"]);

class Cap extends Transformer<{ most: number }> {
  readonly #column = "rating";

  constructor(options = {}) {
    super({ most: 5 }, options);
  }

  transform = (dataset: DataFrame) =>
    dataset.withColumn(this.#column, F.least(this.#column, this.getOrDefault("most")));
}

class Centre extends Estimator {
  fit(dataset: DataFrame) {
    const mean = dataset.agg(F.avg("rating").alias("rating")).first().rating;
    return { transform: (other: DataFrame) => other.withColumn("rating", col("rating").minus(mean)) };
  }
}

const highest = (frame: DataFrame) => frame.rdd.map((row) => row.rating).max();

test("a step of one's own has checked parameters, and copies that do not touch the original", () => {
  const cap = new Cap({ most: 4 });
  expect([highest(cap.copy({ most: 2 }).transform(ratings)), highest(cap.transform(ratings))]).toEqual([
    2, 4,
  ]);
  expect(cap.explainParams()).toBe("most: a number (default: 5, current: 4)");
  expect(() => new Cap({ mots: 4 })).toThrow('Cap has no parameter "mots". Did you mean "most"?');
  expect(() => new Cap({ most: "4" })).toThrow("must be a number");
  expect(new ALS().setRank(3).setNumBlocks(2).extractParamMap()).toMatchObject({ rank: 3, numUserBlocks: 2 });
});

test("a pipeline fits each estimator on what came before it", async () => {
  const model = await new Pipeline({ stages: [new Cap({ most: 1 }), new Centre()] }).fit(ratings);
  expect(highest(model.transform(ratings))).toBe(0);
});

test("StringIndexer numbers by frequency, and IndexToString undoes it", async () => {
  const labels = spark.createDataFrame(["c", "b", "b", "a"], ["label"]);
  const model = await new StringIndexer({ inputCol: "label", outputCol: "n" }).fit(labels);
  const back = new IndexToString({ inputCol: "n", outputCol: "again", labels: model.labels });
  expect(
    back
      .transform(model.transform(labels))
      .collect()
      .map((row) => `${row.n}${row.again}`),
  ).toEqual(["2c", "0b", "0b", "1a"]);
  const strangers = spark.createDataFrame(["z", null, "a"], ["label"]);
  expect(() => model.transform(strangers)).toThrow('no number for the text "z"');
  expect(
    model
      .setHandleInvalid("keep")
      .transform(strangers)
      .collect()
      .map((row) => row.n),
  ).toEqual([3, 3, 1]);
  expect(model.setHandleInvalid("skip").transform(strangers).count()).toBe(1);
  expect(notes.at(-1)).toContain("left out 2 rows");
});

function tunable() {
  const cap = new Cap();
  const indexer = new StringIndexer({ inputCol: "customer", outputCol: "user", handleInvalid: "skip" });
  const als = new ALS({ coldStartStrategy: "drop", maxIter: 4 });
  const grid = new ParamGridBuilder().addGrid(cap.getParam("most"), [5, 4]).addGrid(als.rank, [1, 3]).build();
  return { als, estimator: new Pipeline({ stages: [cap, indexer, als] }), estimatorParamMaps: grid };
}

test("CrossValidator reaches into a pipeline, and agrees with a loop over the folds", async () => {
  const { als, estimator, estimatorParamMaps } = tunable();
  const evaluator = new RegressionEvaluator();
  const expected = [0, 0, 0, 0];
  for (const [training, held] of Splits.kFold(ratings, { numFolds: 2, seed: 3 })) {
    for (const [i, [most, rank]] of [
      [5, 1],
      [5, 3],
      [4, 1],
      [4, 3],
    ].entries()) {
      const stages = [new Cap({ most }), estimator.getStages()[1], als.copy({ rank })];
      expected[i] += evaluator.evaluate((await new Pipeline({ stages }).fit(training)).transform(held)) / 2;
    }
  }
  notes.length = 0;
  const tuned = await new CrossValidator({
    estimator,
    estimatorParamMaps,
    evaluator,
    numFolds: 2,
    seed: 3,
  }).fit(ratings);
  expect(tuned.avgMetrics).toEqual(expected);
  expect({ ...tuned.bestParams, score: Math.min(...expected) }).toEqual(
    tuned.results[expected.indexOf(Math.min(...expected))],
  );
  expect([tuned.bestModel.stages[2].rank, als.getRank()]).toEqual([tuned.bestParams.rank, 10]);
  expect(notes.map((note) => note.slice(0, 20))).toEqual(["Fold 1: RMSE is over", "Fold 2: RMSE is over"]);
});

test("a ranking measure is tuned upwards", async () => {
  const { estimator, estimatorParamMaps } = tunable();
  const evaluator = new TopListEvaluator({ k: 3, relevantFrom: 4 });
  const { results, bestParams } = await new TrainValidationSplit({
    estimator,
    estimatorParamMaps,
    evaluator,
  }).fit(ratings);
  const byScore = results.toSorted((a, b) => b.score - a.score);
  expect(byScore[0]).toMatchObject(bestParams);
  expect(byScore[0].score).toBeGreaterThan(byScore[3].score);
});

test("scoreTopLists agrees with RankingEvaluator on lists joined by hand", async () => {
  const [training, held] = Splits.covering(ratings, { userCol: "customer", itemCol: "item" });
  const model = await new ALS({ userCol: "customer" }).fit(training);
  const lists = (await model.recommendForAllUsers(3, { excludeRated: true }))
    .select("customer", col("recommendations.item").alias("prediction"))
    .join(held.groupBy("customer").agg(F.collect_list("item").alias("label")), "customer");
  const byHand = new RankingEvaluator({ metricName: "ndcgAtK", k: 3 }).evaluate(lists);
  expect(byHand).toBeGreaterThan(0);
  expect((await model.scoreTopLists(held, { k: 3 })).ndcgAtK).toBeCloseTo(byHand, 12);
});

test("tuning that could mean nothing is refused", async () => {
  const evaluator = new RegressionEvaluator();
  const estimator = new ALS({ userCol: "customer" });
  const strayGrid = new ParamGridBuilder().addGrid(new ALS().rank, [1]).build();
  const tuner = new CrossValidator({ estimator, estimatorParamMaps: strayGrid, evaluator });
  await expect(tuner.fit(ratings)).rejects.toThrow("belongs to another object");
  tuner.setEstimatorParamMaps(new ParamGridBuilder().addGrid(estimator.rank, [1]).build());
  const withStranger = ratings.union(spark.createDataFrame([["once", 1, 3]], ratings.columns));
  await expect(tuner.fit(withStranger)).rejects.toThrow(/every setting scored NaN.*coldStartStrategy/);
  await expect(tuner.fit(ratings.limit(1))).rejects.toThrow("too few rows");
});
