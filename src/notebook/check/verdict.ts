import type { Exercise } from "../lab.ts";
import { targetsOf } from "../run/lab-cells.ts";
import type { CellResult } from "../run/result.ts";

/**
 * The result that decides an exercise: the first of its own cell and its checks that did not end well, or
 * else the last. Undefined if one of them has not run, since silence is no pass.
 */
export function decidingResult(
  exercise: Exercise,
  resultOf: (id: string) => CellResult | undefined,
): CellResult | undefined {
  let result: CellResult | undefined;
  for (const id of targetsOf(exercise)) {
    result = resultOf(id);
    if (result?.outcome.status !== "ok") break;
  }
  return result;
}

export function isPass(result: CellResult | undefined): boolean {
  return result?.outcome.status === "ok" && result.outcome.passed.length > 0;
}
