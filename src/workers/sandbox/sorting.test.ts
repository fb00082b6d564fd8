import fc from "fast-check";
import { expect, it } from "vitest";
import { makeSortingAlike } from "./sorting.ts";

/** An engine that, like Firefox's, moves a value only on a positive answer. */
function otherEngine() {
  function sort(this: unknown[], compare) {
    return Array.prototype.sort.call(this, compare && ((a, b) => -compare(b, a)));
  }
  return { sort, toSorted: sort };
}

it.each([
  ["true or false", (a, b) => a[0] > b[0]],
  ["1 or 0", (a, b) => (a[0] > b[0] ? 1 : 0)],
  ["-1 or 0", (a, b) => (a[0] < b[0] ? -1 : 0)],
  ["a difference", (a, b) => b[0] - a[0]],
  ["nothing at all", undefined],
])("sorts as V8 does with a comparator that gives %s", (_, compare) => {
  const engine = otherEngine();
  makeSortingAlike(engine);
  const property = fc.property(fc.array(fc.tuple(fc.nat(5), fc.nat(99)), { size: "medium" }), (rows) => {
    expect(engine.sort.call([...rows], compare)).toEqual([...rows].sort(compare));
    expect(engine.toSorted.call([...rows], compare)).toEqual([...rows].sort(compare));
  });
  fc.assert(property, { seed: 1 });
});

it("leaves V8's own sort in place", () => {
  const { sort, toSorted } = Array.prototype;
  const engine = { sort, toSorted };
  makeSortingAlike(engine);
  expect(engine).toEqual({ sort, toSorted });
});
