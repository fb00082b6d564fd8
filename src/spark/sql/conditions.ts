import { UserError } from "../../data/user-error.ts";
import { compareValues } from "../values/by-value.ts";
import { describe } from "../values/describe.ts";

/** As in Spark, text beside a number is read as a number, and anything else beside one is refused. */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === typeof b || (typeof a !== "number" && typeof b !== "number")) return compareValues(a, b);
  const other = typeof a === "number" ? b : a;
  if (other instanceof Date || isNumeral(other)) return compareValues(Number(a), Number(b));
  const advice =
    typeof other === "boolean"
      ? " Comparisons cannot be chained: join them with AND."
      : typeof other === "string"
        ? " If it is the name of a column, wrap it in col(…)."
        : "";
  throw new UserError(`A number cannot be compared with ${describe(other)}.${advice}`);
}

const isNumeral = (value: unknown) =>
  typeof value === "string" && value.trim() !== "" && (value === "NaN" || !Number.isNaN(Number(value)));

/** Some ids of a column may be numerals and others not, so a number simply differs from those. */
export const equals = (a: unknown, b: unknown): boolean =>
  typeof a === "string" && typeof b === "number" && !isNumeral(a) ? false : compare(a, b) === 0;

export function truthOf(word: string, value: unknown): boolean | null {
  if (typeof value === "boolean" || value === null) return value;
  const advice = typeof value === "string" ? " To use SQL text here, wrap it in expr(…)." : "";
  throw new UserError(
    `${word} needs conditions, which are true or false, but got ${describe(value)}.${advice}`,
  );
}
