import { expect, it } from "vitest";
import { cellPacker, cellUnpacker } from "./known-values.ts";

it("sends a cell's values only when they have changed, and gives every cell back as it was", () => {
  const [first, second] = [new Map([["x", 1]]), new Map([["x", 2]])];
  const cells = [
    ["a", first],
    ["a", first],
    ["b", first],
    ["a", second],
    ["a", undefined],
    ["a", second],
    ["b", first],
  ].map(([id, values]) => ({ id, values, role: "example", source: "", provides: ["x"] }));
  const sent = structuredClone(cells.map(cellPacker()));
  expect(sent.map(({ values }) => values instanceof Map)).toEqual([
    true,
    false,
    true,
    true,
    false,
    true,
    false,
  ]);
  expect(sent.map(cellUnpacker())).toEqual(cells);
});
