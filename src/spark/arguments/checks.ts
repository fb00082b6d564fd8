import { UserError } from "../../data/user-error.ts";
import { describe } from "../values/describe.ts";

export const MAX_PARTITIONS = 10_000;

/** For a function that is called for its effects. */
export function checkCallable(method: string, f: unknown): void {
  if (typeof f !== "function") {
    throw new UserError(`${method} needs a function, such as (row) => …, but got ${describe(f)}.`);
  }
  if (Object.prototype.toString.call(f).startsWith("[object Async")) {
    throw new UserError(
      `${method} cannot wait for an async function. Await what you need first, and use a for loop to train several models.`,
    );
  }
}

/** For a function whose result is used. Gives the function to call. */
export function checkFunction<A extends unknown[], R>(
  method: string,
  f: (...parameters: A) => R,
): (...parameters: A) => R {
  checkCallable(method, f);
  const source = Function.prototype.toString.call(f);
  if (!source.endsWith("}") || /return|yield|\[native code]/.test(source)) return f;
  // It is still called, so that an error of its own comes first.
  return (...parameters) => {
    const result = f(...parameters);
    if (result !== undefined) return result;
    throw new UserError(
      `The function given to ${method} returns nothing. Inside { braces }, write return before the result; to give an object, write ({ … }).`,
    );
  };
}

/** For a function that gives the value to sort a row by. */
export function checkSortKey<T>(method: string, key: (row: T) => unknown): (row: T) => unknown {
  const checked = checkFunction(method, key);
  if (key.length < 2) return checked;
  throw new UserError(
    `${method} needs a function of one row that gives the value to sort by, such as (row) => -row[2], not one that compares two rows.`,
  );
}

export function checkCount(method: string, count: unknown): number {
  if (typeof count === "number" && Number.isInteger(count) && count >= 0) return count;
  throw new UserError(`${method} needs a whole number of 0 or more, but got ${describe(count)}.`);
}

export function checkPartitions(method: string, count: unknown): number {
  if (typeof count === "number" && Number.isInteger(count) && count >= 1 && count <= MAX_PARTITIONS) {
    return count;
  }
  throw new UserError(`${method} needs from 1 to ${MAX_PARTITIONS} partitions, but got ${describe(count)}.`);
}

export function checkFraction(method: string, fraction: unknown, most = 1): number {
  if (typeof fraction === "number" && fraction >= 0 && fraction <= most) return fraction;
  throw new UserError(`${method} needs a fraction from 0 to ${most}, but got ${describe(fraction)}.`);
}

export function checkNumber(method: string, value: unknown): number {
  if (typeof value === "number") return value;
  const advice = typeof value === "string" ? " Turn text into a number with Number(…)." : "";
  throw new UserError(`${method} needs numbers, but found ${describe(value)}.${advice}`);
}

export function checkPair<K, V>(method: string, row: readonly [K, V]): readonly [K, V] {
  if (Array.isArray(row) && row.length === 2) return row;
  const advice = Array.isArray(row)
    ? "Use map to make two parts, such as [user, [item, rating]]."
    : "Write a pair in square brackets: (a, b) in round ones is just b.";
  throw new UserError(`${method} needs [key, value] pairs, but a row is ${describe(row)}. ${advice}`);
}

export function checkIterable<T>(need: string, values: Iterable<T>): Iterable<T> {
  if (typeof values === "object" && values !== null && Symbol.iterator in values) return values;
  throw new UserError(`${need} an array, not ${describe(values)}.`);
}
