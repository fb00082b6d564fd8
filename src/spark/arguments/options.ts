import { UserError } from "../../data/user-error.ts";
import { describe } from "../values/describe.ts";
import { suggest } from "./suggest.ts";

/** What an option or a parameter may be. */
export interface Rule {
  /** Completes "It must be …". */
  readonly expects: string;
  accepts(value: unknown): boolean;
  /** The values, where they can be listed. */
  readonly choices?: readonly string[];
}

/** An option with no rule must be of the same type as its default. */
export type Rules<P> = { readonly [K in keyof P]?: Rule };

export const wholeNumber = (least: number, most = Number.MAX_SAFE_INTEGER): Rule => ({
  expects: `a whole number ${most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`}`,
  accepts: (value) => typeof value === "number" && Number.isInteger(value) && value >= least && value <= most,
});

export const numberWhere = (expects: string, holds: (value: number) => boolean): Rule => ({
  expects,
  accepts: (value) => typeof value === "number" && Number.isFinite(value) && holds(value),
});

export const oneOf = (...choices: string[]): Rule => ({
  expects: `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`,
  accepts: (value) => choices.some((choice) => choice === value),
  choices,
});

export const orNull = (rule: Rule): Rule => ({
  expects: `${rule.expects}, or null`,
  accepts: (value) => value === null || rule.accepts(value),
});

export const share = numberWhere("a number between 0 and 1", (value) => value > 0 && value < 1);

export const seedRule: Rule = {
  expects: "a whole number (past 2^53, a bigint of at most 64 bits)",
  accepts: (value) =>
    typeof value === "bigint" ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value),
};

export function ruleLike(example: unknown): Rule {
  if (typeof example === "number") return { expects: "a number", accepts: (v) => typeof v === "number" };
  if (typeof example === "string") return { expects: "text", accepts: (v) => typeof v === "string" };
  if (typeof example === "boolean") return { expects: "true or false", accepts: (v) => v === !!v };
  return Array.isArray(example)
    ? { expects: "an array", accepts: Array.isArray }
    : { expects: "any value", accepts: () => true };
}

export function checkName(owner: string, name: string, defaults: object): void {
  if (Object.hasOwn(defaults, name)) return;
  throw new UserError(`${owner} has no parameter "${name}". ${suggest(name, Object.keys(defaults))}`);
}

/** The defaults overlaid with what was given, each name and value having been checked. */
export function readOptions<P extends object>(
  owner: string,
  given: Partial<P> | undefined,
  defaults: P,
  rules: Rules<NoInfer<P>> = {},
): P {
  if (given === undefined) return { ...defaults };
  if (typeof given !== "object" || given === null || Array.isArray(given) || Symbol.toStringTag in given) {
    const example = Object.keys(defaults).slice(0, 2).join(": …, ");
    throw new UserError(
      `${owner} takes its parameters by name, as in { ${example}: … }, but got ${describe(given)}.`,
    );
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    checkName(owner, name, defaults);
    const rule = rules[name as keyof P] ?? ruleLike(defaults[name as keyof P]);
    if (rule.accepts(value)) continue;
    const hint = rule.choices && typeof value === "string" ? suggest(value, rule.choices) : "";
    const question = hint.endsWith("?") ? ` ${hint}` : "";
    throw new UserError(`${name} of ${owner} must be ${rule.expects}, not ${describe(value)}.${question}`);
  }
  return { ...defaults, ...Object.fromEntries(entries) };
}
