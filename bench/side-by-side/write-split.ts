import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { loadData } from "../../src/cli/load-data.ts";
import { randomSplit } from "../../src/models/splits/random-split.ts";
import { rowRange } from "../../src/models/splits/rows.ts";

/** Writes the ratings, and their 80/20 split with seed 6012, as the CSV files that every contender reads. */
export async function writeSplit(path: string, folder: string): Promise<{ name: string; count: number }> {
  const { name, ratings, partitionStarts } = await loadData(path);
  const { userIds, itemIds, users, items, values, timestamps } = ratings;
  if (typeof userIds[0] !== "number" || typeof itemIds[0] !== "number" || !timestamps) {
    throw new Error("The benchmark needs ratings with numeric ids and times, such as MovieLens.");
  }
  const [training, test] = randomSplit(ratings, [0.8, 0.2], {
    seed: 6012,
    profile: "current",
    partitionStarts,
  });
  const line = (row: number) =>
    `${userIds[users[row]]},${itemIds[items[row]]},${values[row]},${timestamps[row]}\n`;
  await mkdir(folder, { recursive: true });
  for (const [file, rows] of Object.entries({ ratings: rowRange(values.length), training, test })) {
    await writeFile(
      join(folder, `${file}.csv`),
      `userId,movieId,rating,timestamp\n${Array.from(rows, line).join("")}`,
    );
  }
  return { name, count: values.length };
}
