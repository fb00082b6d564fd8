import { UserError } from "../../data/user-error.ts";
import type { SparkHost } from "../host.ts";
import { copier } from "../values/copy.ts";
import { describe } from "../values/describe.ts";

export type Emit<T> = (row: T) => void;

/** How to make an RDD's rows. They are pushed one at a time, so a chain of steps stores nothing. */
export interface Plan<T> {
  readonly host: SparkHost;
  readonly partitions: number;
  run(partition: number, emit: Emit<T>): void;
}

/** The key under which an RDD shows its plan to the rest of the library. */
export const plan: unique symbol = Symbol("plan");

export interface Planned<T> {
  readonly [plan]: Plan<T>;
}

export function planOf<T>(method: string, rdd: Planned<T>): Plan<T> {
  if (typeof rdd === "object" && rdd !== null && plan in rdd) return rdd[plan];
  const advice = Array.isArray(rdd) ? " Make one from an array with sc.parallelize(…)." : "";
  throw new UserError(`${method} needs an RDD, but got ${describe(rdd)}.${advice}`);
}

/** A step within each partition. `step` turns the receiver of its output into the receiver of its input. */
export function piped<T, U>(source: Plan<T>, step: (emit: Emit<U>, partition: number) => Emit<T>): Plan<U> {
  return { ...source, run: (partition, emit) => source.run(partition, step(emit, partition)) };
}

export function runAll<T>(source: Plan<T>, emit: Emit<T>): void {
  for (let partition = 0; partition < source.partitions; partition++) source.run(partition, emit);
}

export function rowsOf<T>(source: Plan<T>, partition: number): T[] {
  const rows: T[] = [];
  source.run(partition, (row) => rows.push(row));
  return rows;
}

export function allRows<T>(source: Plan<T>): T[] {
  const rows: T[] = [];
  runAll(source, (row) => rows.push(row));
  return rows;
}

/** Stops the whole chain of steps as soon as there are enough rows. */
export function firstRows<T>(source: Plan<T>, count: number): T[] {
  const rows: T[] = [];
  const enough = Symbol("enough");
  try {
    if (count === 0) return rows;
    runAll(source, (row) => {
      if (rows.push(row) === count) throw enough;
    });
  } catch (error) {
    if (error !== enough) throw error;
  }
  return rows;
}

/** A plan that hands out copies of stored rows. */
export function stored<T>(
  host: SparkHost,
  partitions: number,
  rowsIn: (partition: number) => readonly T[],
): Plan<T> {
  return {
    host,
    partitions,
    run(partition, emit) {
      const copy = copier();
      for (const row of rowsIn(partition)) emit(copy(row));
    },
  };
}

/** A plan whose partitions are all worked out together, the first time that any is needed. */
export function shuffled<T>(host: SparkHost, partitions: number, compute: () => T[][]): Plan<T> {
  let rows: T[][] | undefined;
  return stored(host, partitions, (partition) => {
    rows ??= compute();
    return rows[partition];
  });
}

/** Consecutive runs of near-equal length, cut only between batches of `batch` rows. */
export function slices<T>(rows: readonly T[], count: number, batch = 1): T[][] {
  const batches = Math.ceil(rows.length / batch);
  const start = (slice: number) => Math.floor((slice * batches) / count) * batch;
  return Array.from({ length: count }, (_, slice) => rows.slice(start(slice), start(slice + 1)));
}
