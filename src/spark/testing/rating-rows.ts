import { type CellScope, type Rating, type RDD, toId } from "../index.ts";

/** The data set's lines parsed as the first lab does it. */
export function ratingRows({ sc, data }: Pick<CellScope, "sc" | "data">, partitions = 2): RDD<Rating> {
  return sc
    .textFile(data.path, partitions)
    .filter((line) => line !== data.header)
    .map((line) => line.split(data.separator))
    .map(([user, item, rating]) => [toId(user), toId(item), Number(rating)]);
}

/** The errors of predictions, matched with the truth by a join. */
export function errorsOf(predictions: RDD<Rating>, truth: RDD<Rating>) {
  const keyed = (rows: RDD<Rating>) => rows.map(([user, item, rating]) => [[user, item], rating]);
  const errors = keyed(predictions)
    .join(keyed(truth))
    .map(([, [predicted, actual]]) => predicted - actual);
  return {
    count: errors.count(),
    mae: errors.map(Math.abs).mean(),
    rmse: Math.sqrt(errors.map((e) => e * e).mean()),
  };
}
