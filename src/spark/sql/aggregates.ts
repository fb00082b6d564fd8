import { checkNumber } from "../arguments/checks.ts";
import { compareValues } from "../values/by-value.ts";
import { KeyIndex } from "../values/key-index.ts";
import { Column, type ColumnOrName, expressionOf } from "./column.ts";
import type { DataType } from "./data-type.ts";
import { constant, type Expression, strict } from "./expression.ts";

/** `reduce` gets a group's values without the nulls. */
function aggregate(name: string, input: Expression, reduce: (values: unknown[]) => unknown, type?: DataType) {
  const label = `${name}(${input.name})`;
  return new Column({
    name: label,
    type,
    aggregates: true,
    bind: (source) => source.aggregate(input, reduce),
  });
}

const total = (name: string, values: unknown[]) =>
  values.reduce<number>((sum, value) => sum + checkNumber(name, value), 0);

function sampleVariance(values: unknown[]): number | null {
  const mean = total("variance", values) / values.length;
  const squares = values.reduce<number>((sum, value) => sum + (Number(value) - mean) ** 2, 0);
  return values.length < 2 ? null : squares / (values.length - 1);
}

function different(values: unknown[]): unknown[] {
  const index = new KeyIndex();
  for (const value of values) index.add(value);
  return index.keys;
}

const extreme = (sign: number) => (values: unknown[]) =>
  values.reduce((best, value) => (sign * compareValues(value, best) > 0 ? value : best), values[0]);

/** The number of values that are not null; `count("*")` is the number of rows. */
export function count(column: ColumnOrName = "*"): Column {
  return aggregate("count", column === "*" ? constant(1) : expressionOf(column), (all) => all.length, "long");
}

/** The number of different values, or of different combinations of several columns. */
export function countDistinct(...columns: ColumnOrName[]): Column {
  const inputs = columns.map(expressionOf);
  const name = `DISTINCT ${inputs.map((input) => input.name).join(", ")}`;
  const tuples = strict(name, inputs, (values) => values);
  return aggregate("count", tuples, (values) => different(values).length, "long");
}

/** The total. */
export function sum(column: ColumnOrName): Column {
  return aggregate("sum", expressionOf(column), (values) => (values.length ? total("sum", values) : null));
}

/** The average. */
export function avg(column: ColumnOrName): Column {
  const average = (values: unknown[]) => (values.length ? total("avg", values) / values.length : null);
  return aggregate("avg", expressionOf(column), average, "double");
}

/** The smallest value. */
export function min(column: ColumnOrName): Column {
  return aggregate("min", expressionOf(column), extreme(-1));
}

/** The largest value. */
export function max(column: ColumnOrName): Column {
  return aggregate("max", expressionOf(column), extreme(1));
}

/** The sample variance, dividing by n − 1. */
export function variance(column: ColumnOrName): Column {
  return aggregate("variance", expressionOf(column), sampleVariance, "double");
}

/** The sample standard deviation, dividing by n − 1. */
export function stddev(column: ColumnOrName): Column {
  const root = (values: unknown[]) => (values.length < 2 ? null : Math.sqrt(Number(sampleVariance(values))));
  return aggregate("stddev", expressionOf(column), root, "double");
}

/** The first value that is not null. */
export function first(column: ColumnOrName): Column {
  return aggregate("first", expressionOf(column), (values) => values[0]);
}

/** All the values, as an array. */
export function collect_list(column: ColumnOrName): Column {
  return aggregate("collect_list", expressionOf(column), (values) => values);
}

/** The different values, as an array. */
export function collect_set(column: ColumnOrName): Column {
  return aggregate("collect_set", expressionOf(column), different);
}

export { avg as mean, collect_list as collectList, collect_set as collectSet };
