import type { Dataset } from "../data/dataset.ts";
import { type CellData, cellDataOf } from "./cell-data.ts";
import type { ByteSource, SparkHost } from "./host.ts";
import * as library from "./library.ts";
import type { SparkContext } from "./rdd/context.ts";
import { SparkSession } from "./sql/session.ts";

/** Every name that a cell starts with. */
export type CellScope = typeof library & {
  /** Where RDDs start: `sc.textFile(data.path)`, `sc.parallelize([1, 2, 3])`. */
  readonly sc: SparkContext;
  /** Where DataFrames start: `spark.createDataFrame(rows, columnNames)`. */
  readonly spark: SparkSession;
  /** The loaded data set. */
  readonly data: CellData;
};

/** An RDD carries its host where a cell could find it, so it carries one that cannot be changed. */
function sealed(host: SparkHost): SparkHost {
  return Object.freeze<SparkHost>({
    get profile() {
      return host.profile;
    },
    compute: Object.freeze<SparkHost["compute"]>({
      fit: (request, onProgress) => host.compute.fit(request, onProgress),
      recommend: (request, onProgress) => host.compute.recommend(request, onProgress),
    }),
    print: (text) => host.print(text),
    showTable: (table) => host.showTable(table),
    note: (text) => host.note(text),
    progress: (progress) => host.progress(progress),
  });
}

/** `text` is the data set's `text.content`. It is read only when a cell asks for lines. */
export function createScope(host: SparkHost, dataset: Dataset, text: ByteSource): CellScope {
  const ownHost = sealed(host);
  const spark = new SparkSession(ownHost, new Map([[dataset.text.path, text]]));
  return {
    ...library,
    // Plain objects in place of modules, which cannot be frozen.
    F: Object.freeze({ ...library.F }),
    Splits: Object.freeze({ ...library.Splits }),
    sc: spark.sparkContext,
    spark,
    data: cellDataOf(ownHost, dataset),
  };
}
