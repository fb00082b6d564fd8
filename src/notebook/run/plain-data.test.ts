import { expect, it } from "vitest";
import { mapOf } from "../../spark/values/value-map.ts";
import { plainAmong } from "./plain-data.ts";

it("keeps only the values that another thread would get unchanged", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  const plain = {
    text: "a",
    nested: new Map([[1, { rows: [[1, null]], seen: new Set([2]), x: Float64Array.of(1) }]]),
  };
  const others = {
    cycle,
    method: [{ run() {} }],
    instance: new Map([[1, new (class {})()]]),
    byPair: mapOf([[[1, 2], 3]]),
  };
  const kept = plainAmong(new Map(Object.entries({ ...plain, ...others })));
  expect(structuredClone(Object.fromEntries(kept))).toStrictEqual(plain);
});
