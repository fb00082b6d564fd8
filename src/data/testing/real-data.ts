import { join } from "node:path";

const folder = process.env.FACTORLAB_DATA;

if (!folder && process.env.FACTORLAB_REQUIRE_DATA) {
  throw new Error("FACTORLAB_DATA must name the folder of real data sets: this run may not skip them.");
}

/** For `describe.skipIf(noRealData)` and Playwright's `test.skip(noRealData, …)`. */
export const noRealData = !folder;

export function realData(...parts: string[]): string {
  return join(folder ?? "", ...parts);
}
