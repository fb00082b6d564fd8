import type { DataFrame, Rating, RDD } from "../../../src/spark/index.ts";

/** For each partition, how many rows it has and the sum of their marks, as reference/questions.py has it. */
export function rddDigest(rows: RDD<Rating>): number[][] {
  const mark = (user: number, item: number) => ((user * 100_003 + item) * (user + 31 * item)) % 1_000_000_007;
  return rows
    .mapPartitions((part) => [[part.length, part.reduce((sum, [user, item]) => sum + mark(+user, +item), 0)]])
    .collect();
}

export function frameDigest(frame: DataFrame): number[][] {
  return rddDigest(frame.rdd.map((row) => [row.userId, row.movieId, row.rating]));
}
