import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../testing/any-order.ts";
import { compareValues } from "./by-value.ts";
import { copier } from "./copy.ts";
import { KeyIndex } from "./key-index.ts";
import { mapOf } from "./value-map.ts";

const scalar = fc.constantFrom(0, 1, -1, 0.5, 2 ** 40, "1", "", "1,1", "null", null, true);
const key = fc.oneof(
  scalar,
  fc.array(fc.oneof(scalar, fc.array(scalar, { maxLength: 2 })), { maxLength: 2 }),
);

test("keys get the same number exactly when they are written the same", () => {
  const property = fc.property(fc.array(key, { maxLength: 300, size: "max" }), (keys) => {
    const index = new KeyIndex();
    const different = [...new Set(keys.map((one) => JSON.stringify(one)))];
    const expected = keys.map((one) => different.indexOf(JSON.stringify(one)));
    expect(keys.map((one) => index.add(one))).toEqual(expected);
    expect(structuredClone(keys).map((one) => index.find(one))).toEqual(expected);
    expect(index.find("absent")).toBe(-1);
  });
  fc.assert(property, SEEDED);
});

test("NaN, −0 and the order of an object's fields do not make a new key", () => {
  const index = new KeyIndex();
  const keys = [[Number.NaN], [Number.NaN], 0, -0, { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 2, b: 1 }];
  expect(keys.map((one) => index.add(one))).toEqual([0, 0, 1, 1, 2, 2, 3]);
});

test("values sort by number, not by their text", () => {
  const inOrder = [null, -1, 2, 10, Number.NaN, "10", "2", [2], [2, 1], [10]];
  expect(inOrder.toReversed().sort(compareValues)).toEqual(inOrder);
});

test("a map finds an array key by value, and so does its copy", () => {
  const map = copier()(
    mapOf([
      [[1, 2], "first"],
      [[1, 2], "last"],
    ]),
  );
  expect([map.size, map.get([1, 2]), map.has([2, 1]), map.delete([1, 2]), map.size]).toEqual([
    1,
    "last",
    false,
    true,
    0,
  ]);
});

test("a copy shares nothing with the original, but keeps large shared parts shared, and survives a cycle", () => {
  const large = [...Array(20).keys()];
  const original = { rows: [large, large], map: new Map([[1, [2]]]), vector: new Float32Array(2) };
  const copy = copier()(original);
  expect(copy).toEqual(original);
  expect([copy.rows[0] === large, copy.rows[0] === copy.rows[1]]).toEqual([false, true]);
  expect([copy.map.get(1) === original.map.get(1), copy.vector === original.vector]).toEqual([false, false]);
  const cycle: unknown[] = [];
  cycle.push(cycle, cycle);
  expect(copier()(cycle)).not.toBe(cycle);
});
