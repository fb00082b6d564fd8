import { expect, it } from "vitest";
import { BUILT_IN_IDS, builtInLab, builtInLabs } from "./built-in.ts";

it("has each lab in a file named by its id", () => {
  expect(builtInLabs().map(({ id }) => id)).toEqual(BUILT_IN_IDS);
  expect(builtInLab("fair-splits")?.id).toBe("fair-splits");
  expect(builtInLab("3-fair-splits")).toBeUndefined();
});
