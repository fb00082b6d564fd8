import { checkIterable } from "../arguments/checks.ts";
import type { ByteSource, SparkHost } from "../host.ts";
import { SparkContext } from "../rdd/context.ts";
import { plan } from "../rdd/plan.ts";
import { RDD } from "../rdd/rdd.ts";
import { createFrame, type Schema } from "./create-frame.ts";
import type { DataFrame } from "./data-frame.ts";

/** Where DataFrames start. In a cell it is `spark`. */
export class SparkSession {
  readonly #context: SparkContext;

  /** `files` are what `sparkContext.textFile` can read, by path. */
  constructor(host: SparkHost, files?: ReadonlyMap<string, ByteSource>) {
    this.#context = new SparkContext(host, files);
    Object.freeze(this.#context);
  }

  /** Where RDDs start: the same as `sc`. */
  get sparkContext(): SparkContext {
    return this.#context;
  }

  /**
   * A DataFrame from an array or an RDD. Rows that are objects name their own columns; for arrays, give the
   * names: `spark.createDataFrame([[1, 50, 4]], ["userId", "movieId", "rating"])`.
   */
  createDataFrame(rows: Iterable<unknown> | RDD<unknown>, schema?: Schema): DataFrame {
    const rdd =
      rows instanceof RDD
        ? rows
        : this.#context.parallelize(checkIterable("createDataFrame needs an RDD or", rows));
    return createFrame(rdd[plan], schema);
  }
}
