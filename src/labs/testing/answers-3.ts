import type { Answers } from "./lab-trial.ts";
import { swap } from "./swap.ts";

const PAIR = '["userId", "movieId"]';
const SAMPLE = "random.sample(group, wanted)";

/** Wrong and right answers to each exercise of the lab on fair splits. */
export const ANSWERS: Record<string, Answers> = {
  "count-cold": {
    mistakes: {
      "Counted the warm ones": swap("left_anti", "left_semi"),
      "Join the wrong way round": swap("test.join(training", "training.join(test"),
      "One column for both": swap("training, column,", 'training, "movieId",'),
      "An id counted twice": swap(".select(column)", ""),
    },
    constant: ["tiny.limit(2)", "tiny.limit(1)"],
    another: swap(
      "coldRows.select(column).distinct()",
      "test.select(column).subtract(training.select(column))",
    ),
  },
  "sample-group": {
    mistakes: {
      "Nothing kept": ["Math.round(ratio * group.length)", SAMPLE],
      "Only one kept": swap("Math.max", "Math.min"),
      "Rounded one way": swap("Math.round", "Math.floor"),
      "A rating taken twice": swap(SAMPLE, "Array.from({ length: wanted }, () => random.pick(group))"),
      "Not at random": swap(SAMPLE, "group.slice(0, wanted)"),
      "Seed not used": swap(SAMPLE, "group.sort(() => Math.random() - 0.5).slice(0, wanted)"),
    },
    constant: ["3", SAMPLE],
    another: swap(SAMPLE, "random.shuffle(group).slice(-wanted)"),
  },
  "sample-each": {
    mistakes: {
      "Nothing sampled": ["row[column]", "group"],
      "All in one group": swap("row[column]", "column"),
      "square brackets": swap("row[column]", "row.column"),
      "One column for both": swap("row[column]", "row.userId"),
      "Seed not used": swap("ratio, random)", "ratio, new Random(0))"),
    },
    constant: ["row[column]", "[group[0]]"],
    another: ["String(row[column])", "sampleGroup(group.toReversed(), ratio, random)"],
  },
  cover: {
    mistakes: {
      "Users missing": swap("byUser.unionByName(byFilm)", "byFilm"),
      "Columns mixed up": swap("unionByName", "union"),
      "Films missing": swap('(missing, "movieId"', '(missing, "userId"'),
      "A rating taken twice": swap("sampleEach(missing", "sampleEach(frame"),
      "Too many ratings added": swap('sampleEach(missing, "movieId", ratio, random)', "missing"),
    },
    constant: ["frame", "frame", "frame"],
    another: [
      'frame.join(frame.select("movieId").subtract(byUser.select("movieId")), "movieId")',
      'sampleEach(missing, "movieId", ratio, new Random(seed + 1))',
      "byFilm.unionByName(byUser)",
    ],
  },
  leak: {
    mistakes: {
      "Matched on one column": swap(PAIR, '"userId"'),
      "The share that did not leak": swap("left_semi", "left_anti"),
      "A share of the training part": swap("/ test", "/ training"),
    },
    constant: ["test", "0.2"],
    another: [
      `test.select(${PAIR}).intersect(training.select(${PAIR}))`,
      "seen.collect().length / test.count()",
    ],
  },
  "hold-out": {
    mistakes: {
      "Tested on the whole input": swap(`frame.join(training, ${PAIR}, "left_anti")`, "frame"),
      "Training rows in the test part": swap("left_anti", "left_semi"),
      "Nothing held out": swap(PAIR, '"movieId"'),
    },
    constant: swap(`frame.join(training, ${PAIR}, "left_anti")`, "tiny.limit(1)"),
    another: swap(`join(training, ${PAIR}, "left_anti")`, "subtract(training)"),
  },
  "time-split": {
    mistakes: {
      "Ratings lost at the cut": swap(">= cut", "> cut"),
      "A rating in both parts": swap("< cut", "<= cut"),
      "Trained on the future": ["(a, b) => a - b", "row.timestamp >= cut", "row.timestamp < cut"],
      "sort() without a comparator": swap("(a, b) => a - b", ""),
      "The cut in the wrong place": swap("a - b", "b - a"),
    },
    constant: ["(a, b) => a - b", "row.timestamp < 300", "row.timestamp >= 300"],
    another: ["(a, b) => Math.sign(a - b)", "cut > row.timestamp", "!(row.timestamp < cut)"],
  },
  "period-biases": {
    mistakes: {
      "Residual the wrong way round": swap("row.rating - row.prediction", "row.prediction - row.rating"),
      "No damping": swap("(row.count + damping)", "row.count"),
      "Brackets missing": swap("(row.count + damping)", "row.count + damping"),
    },
    constant: ["0", "0.125"],
    another: ["row.prediction - row.rating", "-row.total / (damping + row.count)"],
  },
  "add-biases": {
    mistakes: {
      "Rows without a bias lost": swap(', "left"', ""),
      "Join the wrong way round": swap('"left"', '"outer"'),
      "A period with no ratings": swap("predicted.join(biases", "biases.join(predicted"),
      "Bias subtracted": swap("prediction + (", "prediction - ("),
      "Bias not added": swap(" + (row.bias ?? 0)", ""),
    },
    constant: ["predicted", "3.75"],
    another: ['biases.join(predicted, "period", "right").fillna({ bias: 0 })', "row.bias + row.prediction"],
  },
  "period-curve": {
    mistakes: {
      "have seen the answers": ["heldOut", "heldOut", "addBiases(predicted, biases)"],
      "holds the held-out rows too": ["ratings", "heldOut", "addBiases(predicted, biases)"],
      "Scored on the training part": ["training", "training", "addBiases(predicted, biases)"],
      "Biases not used": ["training", "heldOut", "predicted"],
    },
    constant: ["training", "heldOut", "tinyPredicted"],
    another: ["covered", "ratings.subtract(covered)", "addBiases(predicted, biases)"],
  },
  seeds: {
    mistakes: {
      "The same seed every time": ["randomModel", "rmseOf(fitted, randomTest)"],
      "Other parts": swap("fit(randomTraining)", "fit(training)"),
    },
    constant: ["null", "0.91"],
    another: [
      "await alsWith({}).fit(randomTraining, { seed })",
      "evaluator.evaluate(fitted.transform(randomTest))",
    ],
  },
  "k-fold": {
    mistakes: {
      "Scored on the training part": swap("(fitted, foldTest)", "(fitted, foldTraining)"),
      "A leak between the folds": swap("fit(foldTraining)", "fit(training)"),
      "An await is missing": swap("await als", "als"),
    },
    constant: ["null", "0.91"],
    another: swap("rmseOf(fitted, foldTest)", "evaluator.evaluate(fitted.transform(foldTest))"),
  },
  "standard-error": {
    mistakes: {
      "Differences not squared": swap(" ** 2", ""),
      "Divided by k": swap("(k - 1)", "k"),
      "The scatter of one value": swap("variance / k", "variance"),
      "No square root": swap("Math.sqrt", ""),
    },
    constant: ["0", "0", "Math.sqrt(4 / 3)"],
    another: ["value * value - mean * mean", "squares / (values.length - 1)", "variance ** 0.5 / k ** 0.5"],
  },
  compare: {
    mistakes: {
      "Subtracted the wrong way round": swap("score - baseline[fold]", "baseline[fold] - score"),
      "Not fold by fold": swap("baseline[fold]", "summarise(baseline).mean"),
      "Improvements missed": swap("Math.abs(mean)", "mean"),
      "Too easily convinced": swap("3 * error", "2 * error"),
      "No difference called clear": swap("> 3", ">= 3"),
    },
    constant: ["score - baseline[fold]", "true"],
    another: ["scores[fold] - baseline[fold]", "mean - 3 * error > 0 || mean + 3 * error < 0"],
  },
};
