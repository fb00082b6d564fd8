import { expect } from "vitest";

export const SEEDED = { seed: 1 };

/** The same rows, each as often, in whatever order. */
export function expectSameRows(actual: readonly unknown[], expected: readonly unknown[]): void {
  const [found, wanted] = [actual, expected].map((rows) => rows.map((row) => JSON.stringify(row)).sort());
  expect(found).toEqual(wanted);
}
