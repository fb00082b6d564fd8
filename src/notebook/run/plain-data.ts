/** More than this costs more to send between threads than it is likely to save. */
const MOST_PARTS = 2_000_000;

/** Those of the values that are only data, and so come out the same when they are sent to another thread. */
export function plainAmong(values: ReadonlyMap<string, unknown>): Map<string, unknown> {
  return new Map([...values].filter(([, value]) => isPlain(value)));
}

function isPlain(whole: unknown): boolean {
  const waiting = [whole];
  // A cycle runs into the limit too.
  let partsLeft = MOST_PARTS;
  while (waiting.length > 0) {
    const value = waiting.pop();
    if (typeof value === "function" || typeof value === "symbol") return false;
    if (typeof value !== "object" || value === null) continue;
    const parts = partsOf(value);
    if (!parts) return false;
    for (const part of parts) {
      if (--partsLeft < 0) return false;
      if (typeof part !== "number") waiting.push(part);
    }
  }
  return true;
}

function partsOf(value: object): Iterable<unknown> | null {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return Object.values(value);
  if (value instanceof Map) return prototype === Map.prototype ? [...value.keys(), ...value.values()] : null;
  if (value instanceof Set) return prototype === Set.prototype ? value : null;
  return Array.isArray(value) || value instanceof Float32Array || value instanceof Float64Array
    ? value
    : null;
}
