import { UserError } from "../../data/user-error.ts";
import { checkSeed, type Seed } from "../../models/random/seed.ts";
import { checkNumber } from "../arguments/checks.ts";
import { compareValues } from "../values/by-value.ts";
import { copier } from "../values/copy.ts";
import { describe } from "../values/describe.ts";
import { Column, type ColumnOrName, expressionOf, type Operand, operandOf } from "./column.ts";
import { combine, constant, type Expression, strict } from "./expression.ts";

const label = (name: string, inputs: Expression[]) => `${name}(${inputs.map((one) => one.name).join(", ")})`;

function call(
  name: string,
  columns: ColumnOrName[],
  f: (values: unknown[]) => unknown,
  make = strict,
): Column {
  const inputs = columns.map(expressionOf);
  return new Column(make(label(name, inputs), inputs, f));
}

const numeric = (name: string, column: ColumnOrName, f: (x: number) => number | null) =>
  call(name, [column], ([x]) => f(checkNumber(name, x)));

function arrayIn(name: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new UserError(`${name} needs a column of arrays, but found ${describe(value)}.`);
}

const presentInOrder = (values: unknown[]) => values.filter((value) => value !== null).sort(compareValues);
const asColumn = (value: ColumnOrName | number) => (typeof value === "number" ? lit(value) : value);

/** The column of this name. Use a dot for a field: `col("best.rating")`. */
export const col = (name: string): Column => new Column(expressionOf(name));

/** The same value in every row. */
export const lit = (value: unknown): Column => new Column(constant(copier()(value)));

/** For `orderBy`: smallest first. */
export const asc = (column: ColumnOrName): Column => new Column(expressionOf(column)).asc();

/** For `orderBy`: largest first. */
export const desc = (column: ColumnOrName): Column => new Column(expressionOf(column)).desc();

/** In `select` or `withColumn`: one row for each item of an array. */
export function explode(column: ColumnOrName): Column {
  const arrays = strict("col", [expressionOf(column)], ([value]) => arrayIn("explode", value));
  return new Column({ ...arrays, explodes: true });
}

/** The absolute value. */
export const abs = (column: ColumnOrName): Column => numeric("abs", column, Math.abs);

/** The square root. */
export const sqrt = (column: ColumnOrName): Column => numeric("sqrt", column, Math.sqrt);

/** e to this power. */
export const exp = (column: ColumnOrName): Column => numeric("exp", column, Math.exp);

/** `log(x)` is the natural logarithm, and `log(base, x)` that to a base. Null for 0 or less. */
export function log(first: ColumnOrName | number, second?: ColumnOrName): Column {
  return call("log", (second === undefined ? [first] : [first, second]).map(asColumn), (values) => {
    const logs = values.map((value) => Math.log(checkNumber("log", value)));
    if (values.some((value) => Number(value) <= 0)) return null;
    return logs.length === 1 ? logs[0] : logs[1] / logs[0];
  });
}

/** log(1 + x), which tames counts. */
export const log1p = (column: ColumnOrName): Column =>
  numeric("log1p", column, (x) => (x <= -1 ? null : Math.log1p(x)));

/** Rounds down. */
export const floor = (column: ColumnOrName): Column => numeric("floor", column, Math.floor);

/** Rounds up. */
export const ceil = (column: ColumnOrName): Column => numeric("ceil", column, Math.ceil);

/** Rounds to this many decimal places, halves away from zero. */
export function round(column: ColumnOrName, places = 0): Column {
  // Moving the point in the decimal digits keeps 1.005 a half, which multiplying would not.
  const shifted = (x: number, by: number) => {
    const [digits, exponent] = x.toExponential().split("e");
    return Number(`${digits}e${Number(exponent) + by}`);
  };
  checkNumber("round", places);
  return numeric("round", column, (x) =>
    Number.isFinite(x) ? Math.sign(x) * shifted(Math.round(shifted(Math.abs(x), places)), -places) + 0 : x,
  );
}

/** `base` to the power `exponent`. */
export const pow = (base: ColumnOrName | number, exponent: ColumnOrName | number): Column =>
  call("pow", [base, exponent].map(asColumn), ([a, b]) => checkNumber("pow", a) ** checkNumber("pow", b));

/** The largest of several columns in each row. */
export const greatest = (...columns: (ColumnOrName | number)[]): Column =>
  call("greatest", columns.map(asColumn), (values) => presentInOrder(values).at(-1) ?? null, combine);

/** The smallest of several columns in each row. */
export const least = (...columns: (ColumnOrName | number)[]): Column =>
  call("least", columns.map(asColumn), (values) => presentInOrder(values).at(0) ?? null, combine);

/** The first of several columns that is not null. */
export const coalesce = (...columns: (ColumnOrName | number)[]): Column =>
  call("coalesce", columns.map(asColumn), (values) => values.find((v) => v !== null) ?? null, combine);

/** Is NaN. */
export const isnan = (column: ColumnOrName): Column => new Column(expressionOf(column)).isNaN();

/** Is missing. */
export const isnull = (column: ColumnOrName): Column => new Column(expressionOf(column)).isNull();

/** The length of an array. */
export const size = (column: ColumnOrName): Column =>
  call("size", [column], ([v]) => arrayIn("size", v).length);

/** Whether an array has this item. */
export const array_contains = (column: ColumnOrName, item: Operand): Column =>
  new Column(expressionOf(column)).contains(item);

/** Several columns as one column of objects. */
export function struct(...columns: ColumnOrName[]): Column {
  const names = columns.map((column) => expressionOf(column).name);
  return call(
    "struct",
    columns,
    (values) => Object.fromEntries(names.map((n, i) => [n, values[i]])),
    combine,
  );
}

/** Text in lower case. */
export const lower = (column: ColumnOrName): Column =>
  call("lower", [column], ([v]) => String(v).toLowerCase());

/** Text in upper case. */
export const upper = (column: ColumnOrName): Column =>
  call("upper", [column], ([v]) => String(v).toUpperCase());

/** Cuts text into an array wherever the regular expression `pattern` fits. */
export function split(column: ColumnOrName, pattern: string): Column {
  const cuts = new RegExp(pattern);
  // JavaScript puts what each of the pattern's groups matched between the parts, and Spark does not.
  const step = new RegExp(`${pattern}|`).exec("")?.length ?? 1;
  return call("split", [column], ([text]) =>
    String(text)
      .split(cuts)
      .filter((_, i) => i % step === 0),
  );
}

/** Joins columns, and the items of arrays, into text. */
export const concat_ws = (separator: string, ...columns: ColumnOrName[]): Column =>
  call(
    "concat_ws",
    columns,
    (values) =>
      values
        .flat()
        .filter((v) => v !== null)
        .join(separator),
    combine,
  );

/** A random number from 0 up to 1 for each row: Spark's, for the same seed. */
export const rand = (seed: Seed = 0): Column =>
  new Column({ name: `rand(${checkSeed(seed)})`, type: "double", bind: (source) => source.random(seed) });

/** A choice being built by `when`. Rows that meet no condition get null. */
export class When extends Column {
  readonly #branches: readonly Expression[];

  /** Conditions and their values, in turn. */
  constructor(branches: readonly Expression[]) {
    const chosen = (values: unknown[]) => values.findIndex((value, i) => i % 2 === 0 && value === true);
    super(combine("when", branches, (values) => (chosen(values) < 0 ? null : values[chosen(values) + 1])));
    this.#branches = branches;
  }

  /** Another condition, for rows that met none before it. */
  when(condition: Column, value: Operand): When {
    return new When([...this.#branches, expressionOf(condition), operandOf(value)]);
  }

  /** The value for all the other rows. */
  otherwise(value: Operand): Column {
    return this.when(lit(true), value);
  }
}

/** Chooses by condition: `F.when(col("rating").geq(4), 1).otherwise(0)`. */
export const when = (condition: Column, value: Operand): When => new When([]).when(condition, value);
