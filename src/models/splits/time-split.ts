import { UserError } from "../../data/user-error.ts";
import { type NumberArray, rowsWhere, type Split } from "./rows.ts";
import { checkTrainRatio } from "./weights.ts";

/**
 * Trains on the past and tests on the future. Rows of the same moment stay together, so the training share
 * can differ a little from the one asked for.
 */
export function timeSplit(times: NumberArray | undefined, trainRatio: number): Split {
  checkTrainRatio(trainRatio);
  if (!times) throw new UserError("A split by time needs timestamps, and these ratings have none.");
  const sorted = times.slice().sort();
  const wanted = sorted[Math.min(Math.round(trainRatio * times.length), times.length - 1)];
  const firstTestTime = wanted > sorted[0] ? wanted : sorted.find((time) => time > wanted);
  if (firstTestTime === undefined) {
    throw new UserError("A split by time needs ratings from different times, and these all have the same.");
  }
  return {
    training: rowsWhere(times.length, (row) => times[row] < firstTestTime),
    test: rowsWhere(times.length, (row) => times[row] >= firstTestTime),
  };
}
