import { expect, it } from "vitest";
import { pythonHabits } from "./python-habits.ts";

it.each([
  ["rows.map(lambda x: x[0])", "(x) => …"],
  ["rows.map(lambda (a, b): a)", "([a, b]) => …"],
  ["len(rows)", "x.length"],
  ["const ok = True;", "`true`"],
  ["rows.map(([u, i, r]) => (u, r))", "square brackets"],
  ["return (a, f(b, c));", "square brackets"],
  ["rows[-1]", "x.at(-1)"],
  ["rows[:5]", "slice"],
  ["if (a < 4 or b) {}", "`||`"],
  ["ALS.train(train, rank=5)", "{ rank: … }"],
  ["rows.randomSplit([3, 1], seed=0)", "without `seed=`"],
  ["(x * y)^0.5", "x ** 2"],
  ["# a note", "//"],
  ["const p = 1 if strength > 0 else 0;", "test ? a : b"],
])("gives the TypeScript spelling of %s", (source, spelling) => {
  expect(pythonHabits(source).map(({ advice }) => advice)).toEqual([expect.stringContaining(spelling)]);
});

it.each([
  "rows.reduce((a, b) => a + b, 0)",
  "const f = (a: number, b: number): number => (a + b) / 2;",
  'console.log("len(x) and True") // lambda x: x',
  "const options = { lambda: 0.01, list: [-1] };",
  "function sum(xs) {} sum([1]); rdd.sum();",
  "function split(rows, seed = 0) {}",
  "for (const key in object) {}",
  "if (a) b(); else if (c) d(); else e();",
])("leaves %s alone", (source) => {
  expect(pythonHabits(source)).toEqual([]);
});
