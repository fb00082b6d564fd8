import { fitAls, type HalfStep, shareOut } from "../../models/als/fit-als.ts";
import type { Model } from "../../models/model.ts";
import type { AlsSpec, ModelSpec } from "../../models/spec.ts";
import { startWork, type Work } from "../../models/work.ts";
import { moved } from "./buffers.ts";
import type { Table } from "./read-table.ts";
import type { Appetite, Job, Scheduler } from "./scheduler.ts";
import type { Seat } from "./seat.ts";

export interface PoolFit {
  readonly spec: ModelSpec;
  readonly table: Table;
  readonly track?: { readonly test?: Table };
}

/** The most ratings that the workers may hold between them as whole copies. */
export const MOST_COPIED_ROWS = 16_000_000;
/** Below this many multiply-adds in a half-step, swapping factors would cost more than it saves. */
const LEAST_SHARED_WORK = 25_000_000;

export function fitInPool(fit: PoolFit, job: Job, scheduler: Scheduler): Promise<Model> {
  const { spec } = fit;
  const appetite = appetiteOf(fit, scheduler.seats.length);
  return scheduler.run(job, appetite, (seats) =>
    spec.kind === "als" && (seats.length > 1 || appetite === "all")
      ? fitShared(spec, fit, job, seats)
      : fitWhole(fit, job, seats[0]),
  );
}

function appetiteOf({ spec, table }: PoolFit, workers: number): Appetite {
  if (spec.kind !== "als") return "one";
  const rows = table.training.values.length;
  if (rows * workers > MOST_COPIED_ROWS) return "all";
  return (rows * (spec.rank + 8) ** 2) / 2 > LEAST_SHARED_WORK ? "spare" : "one";
}

async function fitWhole({ spec, table, track }: PoolFit, job: Job, seat: Seat): Promise<Model> {
  const handing = [...new Set([table, track?.test ?? table])]
    .filter(({ key }) => !seat.tables.has(key))
    .map(async ({ key, training }) => {
      await seat.ask((worker) => worker.holdTable(key, training));
      if (!job.signal.aborted) seat.tables.add(key);
    });
  seat.listen(job.id, job.report);
  const fitting = seat.ask<Model>((worker) =>
    worker.fit(job.id, spec, table.key, track && { test: track.test?.key }),
  );
  return (await Promise.all([fitting, ...handing]))[0];
}

/** Each worker solves its own rows; after each half-step their factors are put together and sent to all. */
async function fitShared(spec: AlsSpec, { table, track }: PoolFit, job: Job, seats: Seat[]): Promise<Model> {
  const { key, training } = table;
  const { rank } = spec;
  const work = startWork(job.report, job.signal);
  const rows = await handOutShares(table, seats, work);

  const halfStep: HalfStep = async (side, fixed) => {
    job.signal.throwIfAborted();
    const solving = seats.map((seat) =>
      seat.ask((worker) => worker.halfStep(job.id, spec, key, side, fixed)),
    );
    const factors = new Float32Array((side === "users" ? training.userIds : training.itemIds).length * rank);
    await Promise.all(solving.map(async (solved, s) => place(factors, rows[s][side], await solved, rank)));
    return factors;
  };
  return fitAls(spec, { training, track: track && { test: track.test?.training }, work }, halfStep);
}

async function handOutShares(table: Table, seats: Seat[], work: Work) {
  const { key, training, sharedRows } = table;
  if (sharedRows && seats.every((seat) => seat.shares.has(key))) return sharedRows;
  const shares = await shareOut(training, seats.length, work);
  const rows = shares.map(({ users, items }) => ({ users: users.rows.slice(), items: items.rows.slice() }));
  await Promise.all(seats.map((seat, s) => seat.ask((worker) => worker.holdShares(key, moved(shares[s])))));
  await work.checkpoint();
  for (const seat of seats) seat.shares.add(key);
  table.sharedRows = rows;
  return rows;
}

function place(factors: Float32Array, rows: Int32Array, solved: Float32Array, rank: number): void {
  for (let r = 0; r < rows.length; r++) {
    const start = rows[r] * rank;
    for (let f = 0; f < rank; f++) factors[start + f] = solved[r * rank + f];
  }
}
