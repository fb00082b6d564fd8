import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { loadQuietly } from "../cli/load-data.ts";
import { skippedCount } from "./read-report.ts";
import { summarise } from "./summary.ts";
import { loadRealDataset } from "./testing/load-real-dataset.ts";
import { noRealData, realData } from "./testing/real-data.ts";

describe.skipIf(noRealData)("real data sets, with no options", () => {
  test.each([
    ["ml-100k", 100_000, 943, 1682, 1, 5, 3.52986, 1682],
    ["ml-latest-small", 100_836, 610, 9724, 0.5, 5, 3.501557, 9742],
    ["ml-latest-small.zip", 100_836, 610, 9724, 0.5, 5, 3.501557, 9742],
    ["ml-1m", 1_000_209, 6040, 3706, 1, 5, 3.581564, 3883],
    ["spark-sample", 1501, 30, 100, 1, 5, 1.774151, 0],
    ["movietweetings-10K", 10_000, 3794, 3096, 1, 10, 7.3431, 3096],
  ])("%s", async (path, ratings, users, items, min, max, mean, titles) => {
    const dataset = await loadRealDataset(path);
    expect(summarise(dataset.ratings)).toMatchObject({
      ratings,
      users,
      items,
      min,
      max,
      mean: expect.closeTo(mean, 6),
    });
    expect(dataset).toMatchObject({
      feedback: "ratings",
      text: { tidiedBecause: null },
      report: { skipped: [], duplicates: 0 },
    });
    expect(dataset.movies).toHaveLength(titles);
  });

  test("filmtrust repeats three pairs", async () => {
    const { ratings, report } = await loadRealDataset("filmtrust");
    expect(summarise(ratings)).toMatchObject({
      ratings: 35_494,
      users: 1508,
      items: 2071,
      min: 0.5,
      max: 4,
      timeline: null,
    });
    expect(report?.duplicates).toBe(3);
  });

  test("lastfm has counts", async () => {
    const { ratings, feedback } = await loadRealDataset("lastfm");
    expect(summarise(ratings)).toMatchObject({
      ratings: 92_834,
      users: 1892,
      items: 17_632,
      min: 1,
      max: 352_698,
    });
    expect(feedback).toBe("counts");
  });

  test("every row of online-retail is accounted for", async () => {
    const { ratings, report, feedback } = await loadRealDataset("online-retail");
    expect(report?.skipped).toMatchObject([{ reason: "with no user", count: 1140 }]);
    expect(ratings.values.length + skippedCount(report) + (report?.duplicates ?? 0)).toBe(3108);
    expect(ratings.userIds).toContain("17850.0");
    expect(feedback).toBe("counts");
  });

  test("awkward titles come through", async () => {
    const titles = async (path: string, ids: number[]) =>
      (await loadRealDataset(path)).movies
        .filter(({ id }) => ids.includes(Number(id)))
        .map(({ title }) => title);
    expect(await titles("ml-100k", [267, 543])).toEqual(["unknown", "Misérables, Les (1995)"]);
    expect(await titles("ml-latest-small", [11, 7789])).toEqual([
      "American President, The (1995)",
      `11'09"01 - September 11 (2002)`,
    ]);
  });

  test("the labs get the very bytes of a file in a zip", async () => {
    const { text } = await loadRealDataset("ml-latest-small.zip");
    const original = await readFile(realData("ml-latest-small/ratings.csv"));
    expect(original.equals(Buffer.from(await text.content.arrayBuffer()))).toBe(true);
  });

  test("u1.base and u1.test are a ready split", async () => {
    const { ratings, readyTestStart } = await loadQuietly(realData("ml-100k"), {
      file: "u1.base",
      testFile: "u1.test",
    });
    expect([readyTestStart, ratings.values.length]).toEqual([80_000, 100_000]);
  });

  test.each([
    "ml-100k/u.item",
    "ml-100k/u.user",
    "ml-100k/u.genre",
    "ml-100k/README",
    "ml-1m/users.dat",
    "ml-1m/movies.dat",
    "ml-latest-small/tags.csv",
    "ml-latest-small/links.csv",
  ])("%s is not ratings", (path) =>
    expect(loadRealDataset(path)).rejects.toThrow(/expected rows of user, item and rating/),
  );
});
