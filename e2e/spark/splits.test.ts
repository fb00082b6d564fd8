import { describe, expect, test } from "vitest";
import { noRealData } from "../../src/data/testing/real-data.ts";
import { Splits } from "../../src/spark/index.ts";
import { ratingRows } from "../../src/spark/testing/rating-rows.ts";
import { frameDigest, rddDigest } from "./support/digest.ts";
import { askSpark } from "./support/live-spark.ts";
import { realSet } from "./support/real-sets.ts";

describe.skipIf(noRealData)("the same rows in the same partitions as Spark", () => {
  test.each([
    ["ml-100k", 2, [0.75, 0.25], 0],
    ["ml-100k", 5, [6, 2, 2], 2 ** 40 + 7],
    ["ml-latest-small", 3, [0.8, 0.2], -42],
    ["ml-1m", 2, [7, 3], 0],
  ] as const)("RDD split of %s in %i by %j, seed %i", async (name, partitions, weights, seed) => {
    const set = await realSet(name);
    const parts = ratingRows(set, partitions).randomSplit(weights, seed);
    expect(parts.map(rddDigest)).toEqual(
      await askSpark("rdd_split", { file: set.file, partitions, weights, seed }),
    );
  });

  test.each([
    [false, 0.1, 3],
    [true, 1.5, 4],
  ])("RDD sample, replacing %s, of %d, seed %i", async (replace, fraction, seed) => {
    const set = await realSet("ml-100k");
    const sample = ratingRows(set).sample(replace, fraction, seed);
    expect(rddDigest(sample)).toEqual(
      await askSpark("rdd_sample", { file: set.file, replace, fraction, seed }),
    );
  });

  test.each([
    [5, 2],
    [2, 4],
    [11, 3],
    [5000, 3],
  ])("parallelize of %i rows in %i", async (size, partitions) => {
    const { sc } = await realSet("ml-100k");
    const lengths = sc.parallelize(Array(size).keys(), partitions).mapPartitions((part) => [part.length]);
    expect(lengths.collect()).toEqual(await askSpark("slices", { size, partitions }));
  });

  test.each([
    ["ml-100k", [0.8, 0.2], 6012, 1],
    ["ml-100k", [3, 1, 1], -1, 1],
    ["ml-latest-small", [0.8, 0.2], 2 ** 40 + 7, 1],
    ["ml-1m", [0.8, 0.2], 6012, 2],
    ["ml-1m", [7, 3], 1, 2],
  ] as const)("DataFrame split of %s by %j, seed %i", async (name, weights, seed, partitions) => {
    const { data, file } = await realSet(name);
    const digests = data.ratings.randomSplit(weights, seed).map(frameDigest);
    expect(digests).toEqual(await askSpark("frame_split", { file, weights, seed }));
    expect(digests[0]).toHaveLength(partitions);
  });

  test.each([
    ["an RDD", null],
    ["an array", 4999],
  ])("split of a DataFrame made from %s", async (_, size) => {
    const set = await realSet("ml-100k");
    const rows = size === null ? null : ratingRows(set).take(size);
    const frame = set.spark.createDataFrame(rows ?? ratingRows(set), ["userId", "movieId", "rating"]);
    const digests = frame.randomSplit([0.8, 0.2], 9).map(frameDigest);
    expect(digests).toEqual(await askSpark("made_frame_split", { file: set.file, rows, seed: 9 }));
  });

  test("DataFrame sample", async () => {
    const { data, file } = await realSet("ml-100k");
    const expected = await askSpark("frame_sample", { file, fraction: 0.1, seed: 5 });
    expect(frameDigest(data.ratings.sample(0.1, 5))).toEqual(expected);
  });

  test.each([
    ["ml-100k", 5, 6012],
    ["ml-1m", 3, 1],
  ] as const)("CrossValidator's folds of %s, %i of them, seed %i", async (name, count, seed) => {
    const { data, file } = await realSet(name);
    const [training] = data.ratings.randomSplit([0.8, 0.2], seed);
    const digests = Splits.kFold(training, { numFolds: count, seed }).map(([, held]) => frameDigest(held));
    expect(digests).toEqual(await askSpark("folds", { file, count, seed }));
  });
});
