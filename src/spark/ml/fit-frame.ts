import type { ModelSpec } from "../../models/spec.ts";
import { mustBeAwaited } from "../arguments/awaited.ts";
import { orNull } from "../arguments/options.ts";
import { type Fitted, fitOn } from "../fitted.ts";
import { DATA_COLUMNS, ratingsInTable } from "../ratings-of.ts";
import { DataFrame } from "../sql/data-frame.ts";
import { tableOf } from "../sql/frame-actions.ts";
import type { ModelParams } from "./recommender-model.ts";

/** Not in Spark. */
export interface TrackingParams {
  /** Records the training RMSE after each iteration or epoch, in the model's `history`. */
  trackError: boolean;
  /** Ratings on which to record the RMSE too. They are never trained on. */
  testData: DataFrame | null;
}

export const MODEL_DEFAULTS: ModelParams = {
  ...DATA_COLUMNS,
  predictionCol: "prediction",
  coldStartStrategy: "nan",
};
export const TRACKING_DEFAULTS: TrackingParams = { trackError: false, testData: null };
export const TRACKING_RULES = {
  testData: orNull({ expects: "a DataFrame", accepts: (value) => value instanceof DataFrame }),
};

/** The `fit` of every recommender. */
export function fitFrame<M>(
  Model: new (name: string, fitted: Fitted, params: ModelParams) => M,
  name: string,
  dataset: DataFrame,
  params: ModelParams & Partial<TrackingParams>,
  spec: ModelSpec,
): Promise<M> {
  const table = tableOf("fit", dataset);
  const training = ratingsInTable(table, params);
  const test = params.testData ? ratingsInTable(tableOf("testData", params.testData), params) : undefined;
  const fitted = fitOn(table.host, {
    spec,
    training,
    track: params.trackError || test ? { test } : undefined,
  });
  return mustBeAwaited(
    "….fit",
    fitted.then((result) => new Model(name, result, params)),
  );
}
