import type { Factors, Model } from "../../models/model.ts";
import { type Fitted, factorsOf, type SideName } from "../fitted.ts";
import { DataFrame } from "../sql/data-frame.ts";
import { vectorOf } from "../sql/vector.ts";
import { type ModelParams, RecommenderModel } from "./recommender-model.ts";

/** A recommender that gives each user and each item a vector of `rank` numbers. */
export class FactorModel extends RecommenderModel {
  readonly #name: string;
  readonly #fitted: Fitted;
  readonly #model: Model & Factors;

  constructor(name: string, fitted: Fitted, params: ModelParams) {
    super(name, fitted, params);
    if (!("userFactors" in fitted.model)) throw new Error(`${name} has no factors.`);
    this.#name = name;
    this.#fitted = fitted;
    this.#model = fitted.model;
  }

  protected override blank(): this {
    return new FactorModel(this.#name, this.#fitted, this.extractParamMap()) as this;
  }

  #frameOf(side: SideName): DataFrame {
    const data = factorsOf(this.#model, side).map(([, features]) => features);
    const columns = [
      ["id", vectorOf(this.#model[side].ids)],
      ["features", { data, type: { element: "float" } }],
    ] as const;
    return new DataFrame({ host: this.#fitted.host, length: data.length, partitionStarts: [0], columns });
  }

  /** The length of each vector. */
  get rank(): number {
    return this.#model.rank;
  }

  /** Each user's vector: rows like `{ id, features: [0.19, …] }`, in order of id. */
  get userFactors(): DataFrame {
    return this.#frameOf("users");
  }

  /** Each item's vector: rows like `{ id, features: [0.19, …] }`, in order of id. */
  get itemFactors(): DataFrame {
    return this.#frameOf("items");
  }
}

/** What `als.fit` gives. */
export type ALSModel = FactorModel;
