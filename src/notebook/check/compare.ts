import { isList, isPreviewable } from "../show/value-text.ts";

export interface CompareOptions {
  /** How far a number may be from the expected one. By default, 1e-9 of its size. */
  tolerance?: number;
  /** Accepts the rows of an array, RDD or DataFrame in any order. */
  anyOrder?: boolean;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** An RDD or a DataFrame as its rows, and a typed array as an array. Anything else stays as it is. */
export function collected(value: unknown): unknown {
  if (isPreviewable(value) && "collect" in value && typeof value.collect === "function")
    return value.collect();
  return isList(value) && !Array.isArray(value) ? Array.from(value) : value;
}

/** Equality by value. It calls no method of `actual`, which therefore cannot claim to be equal. */
export function isSame(actual: unknown, expected: unknown, tolerance?: number): boolean {
  if (typeof expected === "number") {
    if (typeof actual !== "number") return false;
    if (!Number.isFinite(expected)) return Object.is(actual, expected);
    return Math.abs(actual - expected) <= (tolerance ?? 1e-9 * Math.max(1, Math.abs(expected)));
  }
  if (!isObject(expected)) return actual === expected || (expected === null && actual === undefined);
  if (!isObject(actual) || actual instanceof Promise) return false;
  if (isList(expected)) {
    if (!isList(actual) || actual.length !== expected.length) return false;
    for (let i = 0; i < expected.length; i++) if (!isSame(actual[i], expected[i], tolerance)) return false;
    return true;
  }
  if (expected instanceof Map || expected instanceof Set) {
    const sameKind = expected instanceof Map ? actual instanceof Map : actual instanceof Set;
    return (
      sameKind &&
      Symbol.iterator in actual &&
      isSame(sorted(Array.from(actual as Iterable<unknown>)), sorted([...expected]), tolerance)
    );
  }
  if (expected instanceof Date) return actual instanceof Date && actual.getTime() === expected.getTime();
  // Such a value keeps its state to itself, so any two of them would otherwise look alike.
  if (
    isPreviewable(expected) ||
    isPreviewable(actual) ||
    isList(actual) ||
    actual instanceof Map ||
    actual instanceof Set
  )
    return actual === expected;
  const keys = Object.keys(expected);
  return (
    keys.length === Object.keys(actual).length &&
    keys.every((key) => key in actual && isSame(actual[key], expected[key], tolerance))
  );
}

/** Both values collected and, where their order does not count, put in one order. */
export function lineUp(actual: unknown, expected: unknown, options: CompareOptions): [unknown, unknown] {
  const [a, e] = [collected(actual), collected(expected)];
  const reorder =
    options.anyOrder && Array.isArray(a) && Array.isArray(e) && !isSame(a, e, options.tolerance);
  return reorder ? [sorted(a), sorted(e)] : [a, e];
}

export function matches(actual: unknown, expected: unknown, options: CompareOptions): boolean {
  return isSame(...lineUp(actual, expected, options), options.tolerance);
}

export function sorted(rows: readonly unknown[]): unknown[] {
  return Array.from(rows).sort(order);
}

/** Left to right. Numbers that differ only by rounding tie, so that the next field decides. */
function order(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") {
    if (Math.abs(a - b) < 1e-9) return 0;
    return a - b || Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  }
  if (isList(a) && isList(b)) {
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const difference = order(a[i], b[i]);
      if (difference !== 0) return difference;
    }
    return a.length - b.length;
  }
  if (isObject(a) && isObject(b)) return order(valuesByKey(a), valuesByKey(b));
  const [x, y] =
    typeof a === "string" && typeof b === "string"
      ? [a, b]
      : [`${typeof a}${a === true}`, `${typeof b}${b === true}`];
  return x < y ? -1 : x > y ? 1 : 0;
}

/** Ids first, then the rest, each by name. */
function valuesByKey(row: Record<string, unknown>): unknown[] {
  const keys = Object.keys(row).sort();
  const isId = (key: string) => /id$|^(user|item)$/i.test(key);
  return [...keys.filter(isId), ...keys.filter((key) => !isId(key))].map((key) => row[key]);
}
