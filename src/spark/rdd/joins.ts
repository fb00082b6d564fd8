import { type Plan, type Planned, piped, planOf } from "./plan.ts";
import { cogrouped } from "./shuffle.ts";

/** Every left value of a key with every right one. `noLeft` and `noRight` stand in for a side that has none. */
export function joined<K, V, W>(
  method: string,
  left: Planned<readonly [K, V]>,
  right: Planned<readonly [K, W]>,
  noLeft: readonly V[],
  noRight: readonly W[],
  partitions?: number,
): Plan<[K, [V, W]]> {
  const groups = cogrouped(method, planOf(method, left), planOf(method, right), partitions);
  return piped(groups, (emit) => ([key, [lefts, rights]]) => {
    for (const a of lefts.length > 0 ? lefts : noLeft) {
      for (const b of rights.length > 0 ? rights : noRight) emit([key, [a, b]]);
    }
  });
}
