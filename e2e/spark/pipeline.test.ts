import { describe, expect, test } from "vitest";
import { noRealData } from "../../src/data/testing/real-data.ts";
import {
  ALS,
  CrossValidator,
  col,
  F,
  MostPopular,
  ParamGridBuilder,
  RankingEvaluator,
  RegressionEvaluator,
  StringIndexer,
  TrainValidationSplit,
} from "../../src/spark/index.ts";
import { expectWithin } from "../../src/spark/testing/within.ts";
import { askSpark } from "./support/live-spark.ts";
import { realSet } from "./support/real-sets.ts";

describe.skipIf(noRealData)("the same pipeline steps as Spark", () => {
  test.each([
    ["CrossValidator", 3, 6012, { rank: [12, 2] }],
    ["TrainValidationSplit", 1, 8, { rank: [2, 6], regParam: [0.02, 0.2] }],
  ])("%s's scores and choice", async (_, folds, seed, grid) => {
    const { data, file } = await realSet("ml-100k");
    const columns = { userCol: "userId", itemCol: "movieId", coldStartStrategy: "drop" } as const;
    const params = { ...columns, seed, maxIter: 3, numUserBlocks: 1, numItemBlocks: 1 };
    const theirs = await askSpark<{ means: number[]; spreads?: number[]; rank: number }>("tuning", {
      file,
      params,
      grid,
      folds,
      seed,
    });

    const estimator = new ALS(params);
    const builder = new ParamGridBuilder().addGrid(estimator.rank, grid.rank);
    if ("regParam" in grid) builder.addGrid(estimator.regParam, grid.regParam);
    const shared = {
      estimator,
      estimatorParamMaps: builder.build(),
      evaluator: new RegressionEvaluator(),
      seed,
    };
    const tuner =
      folds === 1 ? new TrainValidationSplit(shared) : new CrossValidator({ ...shared, numFolds: folds });
    const tuned = await tuner.fit(data.ratings.randomSplit([0.8, 0.2], seed)[0]);
    expectWithin(tuned.avgMetrics, theirs.means, 1e-5);
    if (folds > 1) expectWithin(tuned.stdMetrics, theirs.spreads ?? [], 1e-5);
    expect(tuned.bestModel.rank).toBe(theirs.rank);
  });

  test("RankingEvaluator, on lists of every length", async () => {
    const { data } = await realSet("ml-100k");
    const [training, held] = data.ratings.randomSplit([0.8, 0.2], 1);
    const lists = await (await new MostPopular().fit(training)).recommendForAllUsers(12, {
      excludeRated: true,
    });
    const liked = held.filter("rating = 5").groupBy("userId").agg(F.collect_list("movieId").alias("label"));
    const frame = lists
      .select("userId", col("recommendations.movieId").alias("prediction"))
      .join(liked, "userId", "left")
      .withColumn("label", (row) => row.label ?? [])
      .withColumn("prediction", (row: { userId: number; prediction: number[] }) =>
        row.prediction.slice(0, row.userId % 13),
      );
    const atK = ["precisionAtK", "recallAtK", "ndcgAtK", "meanAveragePrecisionAtK"] as const;
    const settings = [{}, ...atK.flatMap((metricName) => [3, 15].map((k) => ({ metricName, k })))];
    const rows = frame.collect().map((row) => [row.prediction, row.label]);
    const ours = settings.map((setting) => new RankingEvaluator(setting).evaluate(frame));
    expectWithin(ours, await askSpark("ranking", { rows, settings }), 1e-12);
  });

  test.each([
    ["frequencyDesc", "skip", 1],
    ["frequencyAsc", "keep", 2],
    ["alphabetDesc", "keep", 3],
    ["alphabetAsc", "skip", 4],
  ] as const)("StringIndexer by %s, with %s", async (stringOrderType, handleInvalid, seed) => {
    const { data, file } = await realSet("ml-100k");
    const params = { inputCol: "movieId", outputCol: "index", stringOrderType, handleInvalid };
    const [training, held] = data.ratings.randomSplit([0.8, 0.2], seed);
    const model = await new StringIndexer(params).fit(training);
    const totals = Object.values(model.transform(held).agg(F.count(), F.sum("index")).first());
    expect({ labels: model.labels, totals }).toEqual(await askSpark("string_index", { file, params, seed }));
  });
});
