import { UserError } from "../../data/user-error.ts";
import { oneOf, type Rule, readOptions } from "../arguments/options.ts";
import { isRecord } from "../rdd/row-table.ts";
import { describe } from "../values/describe.ts";
import { castValue } from "./data-type.ts";
import { filterTable, namesOf, type Table, vectorNamed, withVector } from "./table.ts";
import { readerOf, valuesOf, vectorOf } from "./vector.ts";

export interface DropnaOptions {
  /** `any` drops a row with any value missing; `all` only a row with all of them missing. */
  how?: "any" | "all";
  /** The columns to look at. All by default. */
  subset?: string | readonly string[];
}

export type Filling = string | number | boolean | Readonly<Record<string, string | number | boolean>>;

const isMissing = (value: unknown) => value === null || Number.isNaN(value);

const names: Rule = {
  expects: "a column's name or an array of names",
  accepts: (value) => [value].flat().every((name) => typeof name === "string"),
};

export function dropMissing(table: Table, options: DropnaOptions | "any" | "all" = {}): Table {
  const given = typeof options === "string" ? { how: options } : options;
  const defaults: Required<DropnaOptions> = { how: "any", subset: namesOf(table) };
  const { how, subset } = readOptions("dropna", given, defaults, { how: oneOf("any", "all"), subset: names });
  const readers = [subset].flat().map((name) => readerOf(vectorNamed(table, name)));
  return filterTable(
    table,
    (row) => !readers[how === "any" ? "some" : "every"]((read) => isMissing(read(row))),
  );
}

/** A single value fills only the columns of its own type, as in Spark. */
export function fillMissing(
  table: Table,
  filling: Filling,
  subset: readonly string[] = namesOf(table),
): Table {
  if (filling === undefined || (typeof filling === "object" && !isRecord(filling))) {
    throw new UserError(`fillna needs a value, or { column: value }, but got ${describe(filling)}.`);
  }
  const fillings = isRecord(filling)
    ? Object.entries(filling)
    : [subset].flat().map((name) => [name, filling] as const);
  return fillings.reduce((filled: Table, [name, replacement]) => {
    const vector = vectorNamed(table, name);
    const values = valuesOf(vector);
    const fits =
      isRecord(filling) || values.every((value) => value === null || typeof value === typeof filling);
    if (!fits || !values.some(isMissing)) return filled;
    const { coverage, type } = vector;
    const isWhole = typeof replacement === "number" && (type === "integer" || type === "long");
    const filler = isWhole ? castValue(replacement, type) : replacement;
    return withVector(filled, name, {
      ...vectorOf(
        values.map((value) => (isMissing(value) ? filler : value)),
        type,
      ),
      // A filled prediction is a fallback, and a score should say so.
      coverage: coverage && {
        ...coverage,
        unanswered: Math.max(0, coverage.unanswered - values.filter(isMissing).length),
        fellBack: coverage.fellBack.map((flag, row) => (isMissing(values[row]) ? 1 : flag)),
      },
    });
  }, table);
}
