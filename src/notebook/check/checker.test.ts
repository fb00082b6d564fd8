import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Assertions } from "./assertions.ts";
import { Checker } from "./checker.ts";
import { matches } from "./compare.ts";
import type { Segment } from "./failure.ts";

function failureOf(check: (assertions: Assertions) => void) {
  const checker = new Checker();
  expect(() => check(checker.assertions())).toThrow();
  const outcome = checker.outcome();
  if (outcome.status !== "failed") throw new Error("The check did not fail.");
  return outcome.failure;
}
const marked = (segments: readonly Segment[] = []) =>
  segments.map(({ text, differs }) => (differs ? `«${text}»` : text)).join("");

describe("a failure", () => {
  it("marks only what differs", () => {
    const { comparison } = failureOf((a) =>
      a.expectEqual("a row", { id: 1, r: [2, "3"] }, { id: 1, r: [2, 3] }),
    );
    expect([marked(comparison?.expected), marked(comparison?.actual)]).toEqual([
      "{id: 1, r: [2, «3»]}",
      '{id: 1, r: [2, «"3"»]}',
    ]);
  });

  it("shows, of a long list, the first row that differs", () => {
    const rows = Array.from({ length: 500 }, (_, i) => [i, i]);
    const { comparison } = failureOf((a) =>
      a.expectEqual("rows", rows.with(321, [321, 0]).reverse(), rows, { anyOrder: true }),
    );
    expect(marked(comparison?.actual)).toBe("[321, «0»]");
  });

  it("gives the smallest random input that fails, as it was before the answer changed it", () => {
    const count = (values: number[]) => Math.min(2, values.splice(0).length);
    const { input } = failureOf((a) =>
      a.expectSame("the count", count, (values) => values.length, {
        random: (_, size) => [Array(size).fill(7)],
      }),
    );
    expect(input).toBe("count([7, 7, 7])");
  });

  it.each([
    [Promise.resolve(1), 1, "await"],
    [undefined, 1, "return"],
    [{ mae: Number.NaN }, { mae: 1 }, "NaN"],
    [{}, { mae: 1 }, "`mae` is missing"],
    [Number.NaN, 1, "NaN"],
    [[2, 1], [1, 2], "order"],
    [[[1]], [[1], [2]], "2 rows, not 1"],
  ])("explains %j in place of %j", (actual, expected, words) => {
    expect(failureOf((a) => a.expectEqual("it", actual, expected)).message).toContain(words);
  });
});

describe("comparing", () => {
  it.each([
    [{ valueOf: () => 1 }, 1],
    ["1", 1],
    [{ length: 0 }, []],
    [[], {}],
    [{ a: 1, b: 2 }, { a: 1 }],
    [new Map([[1, 2]]), new Map([[1, 3]])],
    [1e308, Number.POSITIVE_INFINITY],
  ])("tells %j from %j", (actual, expected) => {
    expect(matches(actual, expected, {})).toBe(false);
  });

  it("in any order accepts every shuffle with rounding, and no change of a value", () => {
    const rows = fc.array(
      fc.tuple(
        fc.nat(4),
        fc.nat(9).map((n) => n / 7),
        fc.nat(4),
      ),
      { minLength: 1 },
    );
    const withShuffle = rows.chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
    fc.assert(
      fc.property(withShuffle, ([expected, shuffled]) => {
        const rounded = shuffled.map(([a, b, c], i) => [a, b + (i % 3) * 1e-14, c]);
        expect(matches(rounded, expected, { anyOrder: true })).toBe(true);
        expect(matches(rounded.with(0, [9, 0, 0]), expected, { anyOrder: true })).toBe(false);
      }),
      { seed: 1 },
    );
  });
});
