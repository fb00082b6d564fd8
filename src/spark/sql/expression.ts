import type { DataType } from "./data-type.ts";
import type { Reader } from "./vector.ts";

/** What an expression is worked out over: the rows of a table, or its groups. */
export interface Source {
  column(name: string): Reader;
  aggregate(input: Expression, reduce: (values: unknown[]) => unknown): Reader;
  /** Spark's `rand(seed)` for each row. */
  random(seed: number | bigint): Reader;
}

/** What a Column stands for. */
export interface Expression {
  /** The name of the resulting column. */
  readonly name: string;
  bind(source: Source): Reader;
  /** The column that it merely refers to, if so. */
  readonly refersTo?: string;
  readonly type?: DataType;
  readonly aggregates?: boolean;
  readonly explodes?: boolean;
  readonly descending?: boolean;
  /** Where it says only that columns are equal, those pairs of columns. A join needs them. */
  readonly equates?: readonly (readonly [string, string])[];
}

export const reference = (name: string): Expression => ({
  name: String(name).split(".").at(-1) ?? name,
  refersTo: name,
  bind: (source) => source.column(name),
});

export const constant = (value: unknown): Expression => ({
  name: String(value),
  bind: () => () => value ?? null,
});

/** An expression of the values of others, nulls included. */
export function combine(
  name: string,
  inputs: readonly Expression[],
  f: (values: unknown[]) => unknown,
): Expression {
  return {
    name,
    aggregates: inputs.some((input) => input.aggregates),
    bind(source) {
      const readers = inputs.map((input) => input.bind(source));
      return (row) => f(readers.map((read) => read(row)));
    },
  };
}

/** Like `combine`, but null wherever an input is, as in SQL. */
export function strict(
  name: string,
  inputs: readonly Expression[],
  f: (values: unknown[]) => unknown,
): Expression {
  return combine(name, inputs, (values) => (values.includes(null) ? null : f(values)));
}

/** A field of an object or an item of an array; of an array of objects, that field of each. */
export function partOf(value: unknown, key: string | number): unknown {
  if (typeof value !== "object" || value === null) return null;
  if (Array.isArray(value) && typeof key === "string") return value.map((item) => partOf(item, key));
  return Object.hasOwn(value, key) ? (Reflect.get(value, key) ?? null) : null;
}
