import { expect, test } from "vitest";
import { causeOf } from "./spark-submit.ts";

test.each([
  [
    ["WARN starting", "factorlab failed: There is no column 9; the file has 3."],
    "There is no column 9; the file has 3.",
  ],
  [
    [
      "Traceback (most recent call last):",
      "    raise Error: no",
      "pyspark.errors.AnalysisException: [PATH_NOT_FOUND] Path does not exist: file:/x.",
      "INFO done",
    ],
    "Spark failed: [PATH_NOT_FOUND] Path does not exist: file:/x.",
  ],
  [
    ["ModuleNotFoundError: No module named 'numpy'"],
    'Spark failed: its Python has no NumPy; install it with "pip install numpy".',
  ],
  [["Killed", ""], "Spark failed: Killed"],
  [[], "Spark failed: it ended without saying why."],
])("the cause of %j is one sentence", (log, cause) => {
  expect(causeOf(log)).toBe(cause);
});
