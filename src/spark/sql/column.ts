import { UserError } from "../../data/user-error.ts";
import { checkNumber } from "../arguments/checks.ts";
import { describe } from "../values/describe.ts";
import { compare, equals, truthOf } from "./conditions.ts";
import { castValue, typeNamed } from "./data-type.ts";
import { combine, constant, type Expression, partOf, reference, strict } from "./expression.ts";

/** Another Column, or a plain value. */
export type Operand = Column | string | number | boolean | null;
/** A Column, or the name of one. */
export type ColumnOrName = Column | string;

const expression = Symbol("expression");

export const operandOf = (operand: unknown): Expression =>
  operand instanceof Column ? operand[expression] : constant(operand);

export function expressionOf(column: ColumnOrName): Expression {
  if (column instanceof Column) return column[expression];
  if (typeof column === "string") return reference(column);
  throw new UserError(`Expected a column, such as "rating" or col("rating"), but got ${describe(column)}.`);
}

/**
 * A value for each row of a DataFrame, built up from `col("name")`. JavaScript's operators do not work on
 * it, so write `col("rating").gt(3)` for `rating > 3`. Null in gives null out, as in SQL.
 */
export class Column {
  readonly #expression: Expression;

  constructor(meaning: Expression) {
    this.#expression = Object.freeze(meaning);
  }

  get [expression](): Expression {
    return this.#expression;
  }

  #binary(symbol: string, other: Operand, f: (a: unknown, b: unknown) => unknown): Column {
    const inputs = [this.#expression, operandOf(other)];
    return new Column(strict(`(${inputs[0].name} ${symbol} ${inputs[1].name})`, inputs, ([a, b]) => f(a, b)));
  }

  #arithmetic(symbol: string, other: Operand, f: (a: number, b: number) => number | null): Column {
    return this.#binary(symbol, other, (a, b) => f(checkNumber(symbol, a), checkNumber(symbol, b)));
  }

  #test(label: string, f: (value: unknown) => unknown): Column {
    return new Column(combine(`(${this.#expression.name} ${label})`, [this.#expression], ([a]) => f(a)));
  }

  /** `decisive` settles the answer even beside a null. */
  #logic(word: string, other: Column, decisive: boolean): Expression {
    const inputs = [this.#expression, operandOf(other)];
    return combine(`(${inputs[0].name} ${word} ${inputs[1].name})`, inputs, (values) => {
      const truths = values.map((value) => truthOf(word, value));
      return truths.includes(decisive) ? decisive : truths.includes(null) ? null : !decisive;
    });
  }

  /** this + other */
  plus(other: Operand): Column {
    return this.#arithmetic("+", other, (a, b) => a + b);
  }

  /** this − other */
  minus(other: Operand): Column {
    return this.#arithmetic("-", other, (a, b) => a - b);
  }

  /** this × other */
  multiply(other: Operand): Column {
    return this.#arithmetic("*", other, (a, b) => a * b);
  }

  /** this ÷ other, or null where other is 0. */
  divide(other: Operand): Column {
    return this.#arithmetic("/", other, (a, b) => (b === 0 ? null : a / b));
  }

  /** The remainder of this ÷ other. */
  mod(other: Operand): Column {
    return this.#arithmetic("%", other, (a, b) => (b === 0 ? null : a % b));
  }

  /** Equal to. */
  eq(other: Operand): Column {
    const [left, right] = [this.#expression.refersTo, operandOf(other).refersTo];
    const test = this.#binary("=", other, equals).#expression;
    return new Column({ ...test, equates: left && right ? [[left, right]] : undefined });
  }

  /** Not equal to. */
  neq(other: Operand): Column {
    return this.#binary("!=", other, (a, b) => !equals(a, b));
  }

  /** Greater than. As in Spark, NaN is greater than every number. */
  gt(other: Operand): Column {
    return this.#binary(">", other, (a, b) => compare(a, b) > 0);
  }

  /** Greater than or equal to. */
  geq(other: Operand): Column {
    return this.#binary(">=", other, (a, b) => compare(a, b) >= 0);
  }

  /** Less than. */
  lt(other: Operand): Column {
    return this.#binary("<", other, (a, b) => compare(a, b) < 0);
  }

  /** Less than or equal to. */
  leq(other: Operand): Column {
    return this.#binary("<=", other, (a, b) => compare(a, b) <= 0);
  }

  /** From `low` to `high`, both included. */
  between(low: Operand, high: Operand): Column {
    return this.geq(low).and(this.leq(high));
  }

  /** Both are true. */
  and(other: Column): Column {
    const [left, right] = [this.#expression.equates, operandOf(other).equates];
    return new Column({ ...this.#logic("AND", other, false), equates: left && right && [...left, ...right] });
  }

  /** At least one is true. */
  or(other: Column): Column {
    return new Column(this.#logic("OR", other, true));
  }

  /** The opposite. */
  not(): Column {
    return new Column(
      strict(`(NOT ${this.#expression.name})`, [this.#expression], ([a]) => !truthOf("NOT", a)),
    );
  }

  /** Is one of these values: `isin(1, 2)` or `isin([1, 2])`. */
  isin(...values: (string | number | boolean | readonly unknown[] | ReadonlySet<unknown>)[]): Column {
    const texts = new Set(values.flatMap((v) => (typeof v === "object" && v ? [...v] : [v])).map(String));
    return this.#test("IN (…)", (a) => (a === null ? null : texts.has(String(a))));
  }

  /** Is missing. NaN is not null: see `isNaN`. */
  isNull(): Column {
    return this.#test("IS NULL", (a) => a === null);
  }

  /** Is not missing. */
  isNotNull(): Column {
    return this.#test("IS NOT NULL", (a) => a !== null);
  }

  /** Is NaN, as a prediction for an unseen user or item is. */
  isNaN(): Column {
    return this.#test("IS NAN", Number.isNaN);
  }

  /** Text that has `part` in it, or an array that has it as an item. */
  contains(part: Operand): Column {
    return this.#binary("CONTAINS", part, (a, b) =>
      Array.isArray(a) ? a.includes(b) : String(a).includes(String(b)),
    );
  }

  /** Text that starts with `prefix`. */
  startsWith(prefix: Operand): Column {
    return this.#binary("STARTS WITH", prefix, (a, b) => String(a).startsWith(String(b)));
  }

  /** Text that ends with `suffix`. */
  endsWith(suffix: Operand): Column {
    return this.#binary("ENDS WITH", suffix, (a, b) => String(a).endsWith(String(b)));
  }

  /** Text that fits a SQL pattern, in which % is any run of characters and _ is any one. */
  like(pattern: string): Column {
    const escaped = String(pattern).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    const regex = new RegExp(`^${escaped.replace(/%+/g, ".*").replaceAll("_", ".")}$`, "su");
    return this.#binary("LIKE", pattern, (a) => regex.test(String(a)));
  }

  /** An array's item by position, from 0, or an object's field by name. */
  getItem(key: string | number): Column {
    return new Column(
      strict(`${this.#expression.name}[${key}]`, [this.#expression], ([a]) => partOf(a, key)),
    );
  }

  /** Converts to "int", "long", "float", "double", "string" or "boolean". */
  cast(typeName: string): Column {
    const type = typeNamed(typeName);
    const converted = strict(this.#expression.name, [this.#expression], ([a]) => castValue(a, type));
    return new Column({ ...converted, type });
  }

  /** Gives the column a name. */
  alias(name: string): Column {
    return new Column({ ...this.#expression, name: String(name) });
  }

  /** For `orderBy`: smallest first. */
  asc(): Column {
    return new Column({ ...this.#expression, descending: false });
  }

  /** For `orderBy`: largest first. */
  desc(): Column {
    return new Column({ ...this.#expression, descending: true });
  }

  get [Symbol.toStringTag](): string {
    return "Column";
  }

  /** Refuses `col("rating") > 3`, which JavaScript would quietly make false. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return `Column<${this.#expression.name}>`;
    throw new UserError(
      'Operators such as > and + do not work on a Column. Write col("rating").gt(3), "rating > 3" or (row) => row.rating > 3.',
    );
  }
}
