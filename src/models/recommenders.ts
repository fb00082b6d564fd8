import type { Model } from "./model.ts";
import { neighbourPredictor } from "./neighbours/predict.ts";
import { positionOf, positionsOf } from "./positions.ts";
import {
  alsPredictor,
  biasPredictor,
  meanPredictor,
  type Predictor,
  popularPredictor,
  sgdPredictor,
} from "./predictor.ts";
import type { Recommender } from "./recommender.ts";
import { rowRange } from "./splits/rows.ts";
import { groupRows } from "./splits/sort-rows.ts";

export function predictorOf(model: Model): Predictor {
  switch (model.kind) {
    case "als":
      return alsPredictor(model);
    case "mean":
      return meanPredictor(model);
    case "bias":
      return biasPredictor(model);
    case "popular":
      return popularPredictor(model);
    case "neighbours":
      return neighbourPredictor(model);
    case "sgd":
      return sgdPredictor(model);
  }
}

/** Predicts at once, in plain JavaScript, so that it can run wherever a model is sent. */
export function recommenderOf(model: Model): Recommender {
  const { predict, fellBack, groupBy } = predictorOf(model);
  return {
    predict: (user, item) => predict(positionOf(model.users.ids, user), positionOf(model.items.ids, item)),
    predictAll(pairs) {
      const users = positionsOf(model.users.ids, pairs.userIds);
      const items = positionsOf(model.items.ids, pairs.itemIds);
      const count = pairs.users.length;
      const size = (groupBy === "users" ? users : items).length;
      const order = groupBy && groupRows(rowRange(count), { codes: pairs[groupBy], size }).rows;
      const predictions = { values: new Float64Array(count), fellBack: new Uint8Array(count) };
      for (let turn = 0; turn < count; turn++) {
        const row = order ? order[turn] : turn;
        const user = users[pairs.users[row]];
        const item = items[pairs.items[row]];
        predictions.values[row] = predict(user, item);
        predictions.fellBack[row] = fellBack(user, item) ? 1 : 0;
      }
      return predictions;
    },
  };
}
