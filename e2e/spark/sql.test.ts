import { expect, test } from "vitest";
import { testSession } from "../../src/spark/testing/scope.ts";
import { askSpark } from "./support/live-spark.ts";

const { spark } = testSession();
const schema = "a INT, b INT, name STRING";
const rows = [
  [1, 2, "Alien"],
  [-7, 4, "it's"],
  [null, 3, null],
  [5, null, "Amélie"],
  [null, null, ""],
  [4, 4, "a.b"],
];

test.each([
  [
    "arithmetic",
    [
      "a + b * 2",
      "(a + b) * 2",
      "a - b - 1",
      "-a",
      "a / b",
      "a % b",
      "round(a / b, 1)",
      "round(a / 2)",
      "abs(a)",
    ],
  ],
  [
    "logic",
    ["a > 1 AND b > 2", "a > 1 OR b > 2", "NOT a = 1 AND b = 4 OR a IS NULL", "a <> b", "b IS NOT NULL"],
  ],
  [
    "membership",
    ["a IN (1, -7)", "a NOT IN (1)", "a BETWEEN 1 AND b", "name LIKE 'A%'", "name NOT LIKE 'a_b'"],
  ],
  ["functions", ["coalesce(a, b, 0)", "greatest(a, b)", "least(a, b)", "upper(name)", "cast(a / b AS int)"]],
  [
    "aggregates",
    ["count(*)", "count(a)", "count(DISTINCT b)", "sum(a)", "avg(a)", "min(name)", "round(stddev(a), 9)"],
  ],
])("SQL text gives Spark's values, nulls included: %s", async (_, texts) => {
  const ours = spark
    .createDataFrame(rows, schema)
    .selectExpr(...texts)
    .collect();
  expect(ours.map(Object.values)).toEqual(await askSpark("expressions", { rows, schema, texts }));
});

test("every kind of join gives Spark's rows and columns", async () => {
  const left = [
    [10, 1],
    [11, 1],
    [12, 2],
    [13, null],
  ];
  const right = [
    [1, 20],
    [1, 21],
    [3, 22],
    [null, 23],
  ];
  const kinds = ["inner", "left", "right", "outer", "left_semi", "left_anti"];
  const [a, b] = [spark.createDataFrame(left, ["a", "key"]), spark.createDataFrame(right, ["key", "b"])];
  const inOrder = (found: object[]) => found.map((row) => JSON.stringify(row)).sort();
  const theirs = await askSpark<object[][]>("joins", { left, right, kinds });
  expect(kinds.map((kind) => inOrder(a.join(b, "key", kind).collect()))).toEqual(theirs.map(inOrder));
});
