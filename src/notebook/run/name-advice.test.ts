import { expect, it } from "vitest";
import { sampleDataset } from "../../data/sample.ts";
import { sandboxInThread } from "../testing/sandbox-in-thread.ts";
import { describeOutcome } from "./result.ts";

const sandbox = await sandboxInThread(sampleDataset());

it.each([
  [
    'const counts = data.ratings.groupBy("movieId").count; counts.orderBy("count")',
    "where `counts` was made",
  ],
  ["const als = new ALS(); ALS.fit(data.ratings)", "made with `new ALS(…)`, such as `als`"],
  ["const weight = 2; weight(3 - 1)", "To multiply, write `*`"],
  ["const stars = [1]; stars.length()", "write `stars.length`"],
  ["Math.sqr(4)", "`Math` has no method `sqr`"],
  ["data.ratings.select(timestamp)", "goes in quotes"],
  ["createDataFrame([])", "`spark.createDataFrame(…)`"],
  ["parallelize([])", "`sc.parallelize(…)`"],
  ["reduceByKey(Math.max)", "`rows.reduceByKey(…)`"],
])("explains %s", async (source, advice) => {
  const { results } = await sandbox.outcomes([{ id: "cell", role: "own", source, provides: [] }]);
  expect(describeOutcome(results.get("cell").outcome)).toContain(advice);
});
