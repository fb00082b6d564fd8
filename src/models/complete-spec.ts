import { closest } from "fastest-levenshtein";
import { UserError } from "../data/user-error.ts";
import { LIMITS } from "./limits.ts";
import type { ModelSpec } from "./spec.ts";

export type ModelKind = ModelSpec["kind"];
export type SpecOf<Kind extends ModelKind> = Extract<ModelSpec, { kind: Kind }>;
/** A kind, and any of its settings. */
export type LooseSpec<Kind extends ModelKind = ModelKind> = { readonly kind: Kind } & Partial<SpecOf<Kind>>;

interface Setting<Value> {
  readonly initial: Value;
  /** Completes "… must be". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

const whole = (initial: number, least: number, most: number): Setting<number> => ({
  initial,
  expected: `a whole number from ${least} to ${most.toLocaleString("en")}`,
  accepts: (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
});

const real = (initial: number, expected: string, holds: (value: number) => boolean): Setting<number> => ({
  initial,
  expected,
  accepts: (value) => typeof value === "number" && Number.isFinite(Math.fround(value)) && holds(value),
});

const zeroOrMore = (initial: number) => real(initial, "a number, 0 or more", (value) => value >= 0);
const aboveZero = (initial: number) => real(initial, "a number above 0", (value) => value > 0);

/** The first choice is the default. */
const oneOf = <const Value>(...choices: Value[]): Setting<Value> => ({
  initial: choices[0],
  expected: choices.map(show).join(" or "),
  accepts: (value) => choices.some((choice) => choice === value),
});

const MOST_INT32 = 2 ** 31 - 1;
const seed: Setting<number> = { initial: 0, expected: "a whole number", accepts: Number.isSafeInteger };
const neighbourCount = whole(1, 1, MOST_INT32);

type Settings<Spec> = { readonly [Name in Exclude<keyof Spec, "kind">]: Setting<Spec[Name]> };

/** Every setting of every model, with its default and its bounds. */
export const SETTINGS: { readonly [Kind in ModelKind]: Settings<SpecOf<Kind>> } = {
  als: {
    rank: whole(10, 1, LIMITS.rank),
    iterations: whole(10, 1, LIMITS.iterations),
    regParam: zeroOrMore(0.1),
    implicit: oneOf(false, true),
    alpha: zeroOrMore(1),
    nonnegative: oneOf(false, true),
    userBlocks: whole(10, 1, MOST_INT32),
    seed: {
      initial: 0,
      expected: "a whole number of at most 64 bits (past 2^53, a bigint)",
      accepts: (value) =>
        typeof value === "bigint" ? BigInt.asIntN(64, value) === value : seed.accepts(value),
    },
    profile: oneOf("current", "legacy"),
    solver: oneOf("cholesky", "cg"),
  },
  mean: { by: oneOf("global", "user", "item") },
  bias: { iterations: whole(10, 1, LIMITS.iterations), userReg: zeroOrMore(15), itemReg: zeroOrMore(10) },
  popular: {},
  neighbours: {
    by: oneOf("user", "item"),
    similarity: oneOf("pearson", "cosine"),
    minCommon: whole(4, 1, MOST_INT32),
    minSimilarity: real(0.2, "a number from -1 to 1", (value) => Math.abs(value) <= 1),
    k: {
      initial: null,
      expected: "a whole number, 1 or more, or null for all neighbours",
      accepts: (value) => value === null || neighbourCount.accepts(value),
    },
  },
  sgd: {
    rank: whole(10, 1, LIMITS.rank),
    epochs: whole(20, 1, LIMITS.iterations),
    learningRate: aboveZero(0.01),
    regParam: zeroOrMore(0.05),
    initStd: zeroOrMore(0.05),
    partitions: whole(1, 1, LIMITS.partitions),
    seed,
  },
};

/** Fills in the defaults, and refuses an unknown setting or a bad value. Keys come out in a fixed order. */
export function completeSpec<Kind extends ModelKind>(loose: LooseSpec<Kind>): SpecOf<Kind> {
  const { kind, ...rest } = loose;
  if (!Object.hasOwn(SETTINGS, kind)) {
    throw new UserError(`There is no model ${show(kind)}. Choose from ${Object.keys(SETTINGS).join(", ")}.`);
  }
  const settings: Record<string, Setting<unknown>> = SETTINGS[kind];
  const given = new Map<string, unknown>(Object.entries(rest).filter(([, value]) => value !== undefined));
  const names = Object.keys(settings);
  for (const name of given.keys()) {
    if (names.includes(name)) continue;
    const advice = names.length > 0 ? `Did you mean ${closest(name, names)}?` : "It has none.";
    throw new UserError(`The ${kind} model has no setting ${show(name)}. ${advice}`);
  }
  const entries = Object.entries(settings).map(([name, { initial, expected, accepts }]) => {
    const value = given.has(name) ? given.get(name) : initial;
    if (!accepts(value)) throw new UserError(`${name} must be ${expected}, but is ${show(value)}.`);
    return [name, value];
  });
  const spec = { kind, ...Object.fromEntries(entries) };
  if (spec.nonnegative && spec.solver === "cg") {
    throw new UserError('The "cg" solver cannot keep factors nonnegative. Use "cholesky".');
  }
  return spec;
}

function show(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
