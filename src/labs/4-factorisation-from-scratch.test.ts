import { beforeAll, describe, expect, it } from "vitest";
import { sampleDataset } from "../data/sample.ts";
import { loadRealDataset } from "../data/testing/load-real-dataset.ts";
import { noRealData } from "../data/testing/real-data.ts";
import { describeAnswers, labTrial } from "./testing/lab-trial.ts";

const LAB = "factorisation-from-scratch";

const itemBias = "rate * (error - lambda * item.bias)";
/** Both vectors moved from their old values, by the same rule. */
const moved = (step: (own: string, other: string) => string) =>
  `const [a, b] = [x[f], y[f]]; x[f] += ${step("a", "b")}; y[f] += ${step("b", "a")};`;
const rightMove = moved((own, other) => `rate * (error * ${other} - lambda * ${own})`);
const error = "rating - predict(model, userId, itemId)";
const update = "update(user, item, error, step)";
const curves = ["rmse(model, train)", "rmse(model, test)"];
const touchedItems = "new Set(rows.map((row) => row[1]))";
const averaging = (counts: string, any: string) => (solution: string) =>
  solution.replace("if (touched[p])", `if (${counts})`).replace("count > 0", any);
const sums = "[a[0] + b[0], a[1] + b[1]]";
const terms = ["y[f] * y[g]", "rating * y[f]"];
const equations = "equationsFor(rated, lambda)";
const lower = "score[1] < best[1]";

describeAnswers(LAB, {
  dot: {
    mistakes: {
      "Added, not multiplied": ["x[f] + y[f]"],
      "One list used twice": ["x[f] * x[f]"],
      "Whole lists multiplied": ["x * y"],
    },
    constant: ["0.5"],
    another: "const dot = (x, y) => x.reduce((sum, value, f) => sum + value * y[f], 0);",
  },
  predict: {
    mistakes: {
      "No fallback on the item's bias": ["user && item", "item.bias", "dot(user.factors, item.factors)"],
      "Factors left out": ["item", "item.bias", "0"],
      "One list of factors twice": ["item", "item.bias", "dot(user.factors, user.factors)"],
    },
    constant: ["item", "0.25", "1"],
    another: ["true", "item?.bias ?? 0", "dot(item.factors, user.factors)"],
  },
  update: {
    mistakes: {
      "Updated from the new value": [
        itemBias,
        "x[f] += rate * (error * y[f] - lambda * x[f]); y[f] += rate * (error * x[f] - lambda * y[f]);",
      ],
      "No regularisation": [itemBias, moved((_, other) => `rate * error * ${other}`)],
      "Regularisation added": [
        itemBias,
        moved((own, other) => `rate * (error * ${other} + lambda * ${own})`),
      ],
      "A step uphill": [itemBias, moved((own, other) => `-rate * (error * ${other} - lambda * ${own})`)],
      "Moved along itself": [itemBias, moved((own) => `rate * (error * ${own} - lambda * ${own})`)],
      "The item's bias is off": ["rate * (error - lambda * user.bias)", rightMove],
      "Only one vector moved": [itemBias, "x[f] += rate * (error * y[f] - lambda * x[f]);"],
    },
    constant: ["0.2", "x[f] = 1.55; y[f] = 3.05;"],
    another: ["rate * error - rate * lambda * item.bias", rightMove],
  },
  epoch: {
    mistakes: {
      "Error the wrong way round": ["predict(model, userId, itemId) - rating", update],
      "Error without its sign": [`Math.abs(${error})`, update],
      "The step ignored": [error, "update(user, item, error, usualStep)"],
      "Nothing learnt": [error, "update"],
    },
    constant: ["0.75", update],
    another: ["rating - model.mean - user.bias - item.bias - dot(user.factors, item.factors)", update],
  },
  "learning-curve": {
    mistakes: {
      "Learnt from the test part": ["epoch(model, test, step)", ...curves],
      "The step ignored": ["epoch(model, train)", ...curves],
      "Measured on the wrong part": ["epoch(model, train, step)", curves[0], curves[0]],
      "Nothing learnt": ["epoch", ...curves],
    },
    constant: ["", "1", "1"],
    another: [
      "for (const row of train) epoch(model, [row], step)",
      "Math.sqrt(squaredError(model, train) / train.length)",
      curves[1],
    ],
  },
  "uniform-start": {
    mistakes: {
      "Not uniform": ["random.gaussian(0, 1)", "100"],
      "Not seeded": ["Math.random()", "100"],
      "Another rank": ["random.next()", "4"],
    },
    constant: ["0.5", "100"],
    another: ["random.int(0, 9999) / 10_000", "10 * 10"],
  },
  partition: {
    mistakes: {
      "Partitioned by item": ["row[1]", "partitionBy(count)"],
      "Users split up": ["row[0]", "repartition(count)"],
      "Another number of partitions": ["row[0]", "partitionBy(4)"],
      "Work not shared": ["0", "partitionBy(count)"],
    },
    constant: ["1", "partitionBy(count)"],
    another:
      "const byUser = (rows, n) => sc.parallelize(rows).groupBy((row) => row[0], n).flatMap((group) => group[1]); const trainParts = byUser(train, 4);",
  },
  "train-apart": {
    mistakes: {
      "The shared model was changed": ["{ ...model }", "rows", touchedItems],
      "Trained on other rows": ["copyOf(model)", "train", touchedItems],
      "Users noted as items": ["copyOf(model)", "rows", "new Set(rows.map((row) => row[0]))"],
      "Every item noted": ["copyOf(model)", "rows", "new Set(copy.items.keys())"],
    },
    constant: ["copyOf(model)", "rows", "new Set([10])"],
    another: ["structuredClone(model)", "[...rows]", "new Set(rows.map(([, item]) => item).reverse())"],
  },
  "average-touched": {
    mistakes: {
      "Negative values lost": ["touched[p]"],
      "A zero sum taken for untouched": averaging("touched[p]", "sum !== 0"),
      "Divided by zero": averaging("touched[p]", "true"),
      "Untouched partitions counted": averaging("touched", "count > 0"),
      "Guessed from the value": averaging("values[p] !== old", "count > 0"),
    },
    constant: "const averageTouched = () => 0.4;",
    another: averaging("touched[p] === true", "touched.includes(true)"),
  },
  "pooled-rmse": {
    mistakes: {
      "RMSEs averaged": [sums, "parts.mapPartitions((rows) => [rmse(model, rows)]).mean()"],
      "No square root": [sums, "squares / count"],
      "Root taken too soon": [sums, "Math.sqrt(squares) / count"],
      "Pairs added with +": ["a + b", "Math.sqrt(squares / count)"],
    },
    constant: [sums, "Math.sqrt(3)"],
    another: ["a.map((value, i) => value + b[i])", "(squares / count) ** 0.5"],
  },
  equations: {
    mistakes: {
      "Lambda not scaled": [...terms, "lambda"],
      "No regularisation": [...terms, "0"],
      "Scaled by the rank": [...terms, "lambda * rank"],
      "A is off": ["y[f] * y[f]", terms[1], "lambda * rated.length"],
      "b is off": [terms[0], "rating", "lambda * rated.length"],
    },
    constant: [...terms, "1"],
    another: ["y[g] * y[f]", "y[f] * rating", "rated.reduce((sum) => sum + lambda, 0)"],
  },
  "half-step": {
    mistakes: {
      "Not solved": [equations, "b"],
      "Divided, not solved": [equations, "b.map((value, f) => value / A[f][f])"],
      "Another lambda": ["equationsFor(rated, 0.1)", "solveLinear(A, b)"],
      "Pass on the `lambda`": ["equationsFor(rated, 0.5)", "solveLinear(A, b)"],
    },
    constant: [equations, "[2, 0]"],
    another: ["equationsFor(rated.toReversed(), lambda)", "solveLinear(A.map((row) => [...row]), [...b])"],
  },
  validate: {
    mistakes: {
      "Chosen on the test part": ["learning", "rmse(model, test)"],
      "Scored on what it learnt from": ["learning", "rmse(model, learning)"],
      "Learnt from the validation part": ["train", "rmse(model, validation)"],
    },
    constant: ["learning", "0.95"],
    another: ["train.slice(0, cut)", "Math.sqrt(squaredError(model, validation) / validation.length)"],
  },
  refit: {
    mistakes: {
      "The worst rank": ["score[1] > best[1]", "train", "rmse(finalModel, test)"],
      "Errors not compared": ["score[0] < best[0]", "train", "rmse(finalModel, test)"],
      "Not refitted on everything": [lower, "learning", "rmse(finalModel, test)"],
      "Refitted on the wrong ratings": [lower, "test", "rmse(finalModel, test)"],
      "Scored on what it learnt from": [lower, "train", "rmse(finalModel, validation)"],
    },
    constant: [lower, "train", "0.9"],
    another: ["best[1] - score[1] > 0", "[...learning, ...validation]", "rmse(finalModel, test)"],
  },
});

type Curve = [step: number, error: number][];
const errorsOf = (curve: Curve) => curve.map(([, error]) => error);
const lastOf = (curve: Curve) => curve[curve.length - 1][1];

type Trial = Awaited<ReturnType<typeof labTrial>>;

async function expectOverfittingAndBadStart({ evaluate }: Trial) {
  const weak = await evaluate("weakCurves");
  const [training, test] = [errorsOf(weak.Training), errorsOf(weak.Test)];
  expect(training, "training error keeps falling").toEqual(training.toSorted((a, b) => b - a));
  expect(lastOf(weak.Test), "test error turns").toBeGreaterThan(Math.min(...test) + 0.005);
  expect(await evaluate("rmse(badStart, train)")).toBeCloseTo(25, 0);
}

it.skipIf(noRealData)("overfits, and starts near 25, on ml-100k", { timeout: 120_000 }, async () => {
  await expectOverfittingAndBadStart(await labTrial(LAB, await loadRealDataset("ml-100k")));
});

describe("on the sample", { timeout: 120_000 }, () => {
  let trial: Trial;
  beforeAll(async () => {
    trial = await labTrial(LAB, sampleDataset());
  });

  it("overfits, and starts near 25", () => expectOverfittingAndBadStart(trial));

  it("mends much of a bad start in one epoch, but stays behind", async () => {
    const [bad, good] = Object.values<Curve>(await trial.evaluate("startCurves"));
    expect(bad[1][1]).toBeLessThan(bad[0][1] / 10);
    expect(lastOf(bad)).toBeGreaterThan(lastOf(good) + 0.1);
  });

  it("learns more slowly by averaging, and loses negative biases by the shortcut", async () => {
    const [whole, averaged, shortcut] = Object.values<Curve>(await trial.evaluate("roundCurves")).map(lastOf);
    expect(averaged).toBeGreaterThan(whole);
    expect(shortcut).toBeGreaterThan(averaged + 0.03);
    const hasBadFilm = "({ model }) => [...model.items.values()].some(({ bias }) => bias < 0)";
    expect(await trial.evaluate(`[averaged, shortcut].map(${hasBadFilm})`)).toEqual([true, false]);
  });

  it("finds the mean of the RMSEs near the pooled one, but not equal to it", async () => {
    const gap = Math.abs(await trial.evaluate("eachRmse.mean() - pooledRmse(averaged.model, testParts)"));
    expect(gap).toBeGreaterThan(1e-6);
    expect(gap).toBeLessThan(0.01);
  });

  it("beats the mean by SGD, and matches the library by ALS", async () => {
    const [sgd, , ownAls, libraryAls] = await trial.evaluate("results.map(({ error }) => error)");
    expect(sgd).toBeLessThan((await trial.evaluate("meanRmse")) - 0.1);
    expect(Math.abs(ownAls - libraryAls)).toBeLessThan(0.02);
  });
});
