import { realData } from "../../../src/data/testing/real-data.ts";
import { realScope } from "../../../src/spark/testing/scope.ts";

const FILES = {
  "ml-100k": "ml-100k/u.data",
  "ml-latest-small": "ml-latest-small/ratings.csv",
  "ml-1m": "ml-1m/ratings.dat",
};
export type SetName = keyof typeof FILES;

async function open(name: SetName) {
  const scope = await realScope(name);
  const file = { path: realData(FILES[name]), separator: scope.data.separator, header: scope.data.header };
  return { ...scope, file };
}

const opened = new Map<SetName, ReturnType<typeof open>>();

/** A cell's scope for a real data set, and the `file` by which Spark reads the same. */
export function realSet(name: SetName): ReturnType<typeof open> {
  const set = opened.get(name) ?? open(name);
  opened.set(name, set);
  return set;
}
