import { alsPredictor } from "./factor-predictors.ts";
import type { Model } from "./model.ts";
import { positionOf, positionsOf } from "./positions.ts";
import type { Predictor } from "./predictor.ts";
import type { Recommender } from "./recommender.ts";

export function predictorOf(model: Model): Predictor {
  return alsPredictor(model);
}

/** Predicts at once, in plain JavaScript, so that it can run wherever a model is sent. */
export function recommenderOf(model: Model): Recommender {
  const { predict, fellBack } = predictorOf(model);
  return {
    predict: (user, item) => predict(positionOf(model.users.ids, user), positionOf(model.items.ids, item)),
    predictAll(pairs) {
      const users = positionsOf(model.users.ids, pairs.userIds);
      const items = positionsOf(model.items.ids, pairs.itemIds);
      const count = pairs.users.length;
      const predictions = { values: new Float64Array(count), fellBack: new Uint8Array(count) };
      for (let row = 0; row < count; row++) {
        const user = users[pairs.users[row]];
        const item = items[pairs.items[row]];
        predictions.values[row] = predict(user, item);
        predictions.fellBack[row] = fellBack(user, item) ? 1 : 0;
      }
      return predictions;
    },
  };
}
