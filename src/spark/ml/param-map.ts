import { UserError } from "../../data/user-error.ts";
import { describe } from "../values/describe.ts";

/** Names one parameter of one estimator or transformer, as `als.rank` does. A grid is made of these. */
export class Param<T = unknown> {
  readonly #check: (value: unknown) => void;

  constructor(
    readonly name: string,
    readonly defaultValue: T,
    check: (value: unknown) => void,
  ) {
    this.#check = check;
    Object.freeze(this);
  }

  /** Throws unless the parameter can take this value. */
  validate(value: unknown): void {
    this.#check(value);
  }

  get [Symbol.toStringTag](): string {
    return "Param";
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.name;
    throw new UserError(
      `.${this.name} names the parameter. For its value, use getOrDefault("${this.name}").`,
    );
  }
}

/** Values for some parameters: one setting of a grid. */
export type ParamMap = ReadonlyMap<Param, unknown>;

export function checkParam<T>(method: string, param: Param<T>): Param<T> {
  if (param instanceof Param) return param;
  throw new UserError(
    `${method} needs a parameter of an estimator, such as als.rank, not ${describe(param)}.`,
  );
}

/** The values by name. Where two stages share a name, the later ones are numbered. */
export function valuesByName(setting: ParamMap): Record<string, unknown> {
  const names = [...setting.keys()].map((param) => param.name);
  const earlier = (i: number) => names.slice(0, i).filter((name) => name === names[i]).length;
  return Object.fromEntries(
    [...setting.values()].map((value, i) => [
      earlier(i) > 0 ? `${names[i]}${earlier(i) + 1}` : names[i],
      value,
    ]),
  );
}
