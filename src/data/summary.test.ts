import { expect, test } from "vitest";
import { summarise } from "./summary.ts";
import { read } from "./testing/read-text.ts";

const summaryOf = async (lines: string[]) => summarise((await read(lines.join("\n"))).ratings);

test("a worked example", async () => {
  expect(await summaryOf(["1,10,4,2020-01-31", "1,20,2,2020-04-30", "2,10,4,2020-01-01"])).toMatchObject({
    mean: 10 / 3,
    density: 0.75,
    histogram: [
      { label: "2", count: 1 },
      { label: "4", count: 2 },
    ],
    userTail: [
      { rank: 1, count: 2 },
      { rank: 2, count: 1 },
    ],
    itemMeans: Float64Array.of(4, 2),
    timeline: {
      period: "month",
      bars: [
        ["2020-01", 2],
        ["2020-02", 0],
        ["2020-03", 0],
        ["2020-04", 1],
      ].map(([label, count]) => ({ label, count })),
    },
  });
});

test.each([
  ["a fine scale", (row: number) => (row - 100) / 10, "-10 to -8", 20],
  ["counts", (row: number) => 1 + row * row, "1 to 3", 2],
])("many values of %s are binned, each once", async (_, value, label, count) => {
  const { histogram } = await summaryOf(Array.from({ length: 201 }, (_, row) => `a,b${row},${value(row)}`));
  expect(histogram[0]).toEqual({ label, count });
  expect(histogram.reduce((sum, bar) => sum + bar.count, 0)).toBe(201);
});
