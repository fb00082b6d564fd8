import { fitAls, type HalfStep, shareOut } from "../../models/als/fit-als.ts";
import { withIteration } from "../../models/fit-job.ts";
import type { Model } from "../../models/model.ts";
import type { AlsSpec } from "../../models/spec.ts";
import type { Columns } from "../../models/training.ts";
import { startWork, type Work } from "../../models/work.ts";
import { moved } from "./buffers.ts";
import { fitInPair, fitWhole, type PoolFit } from "./fit-whole.ts";
import type { Known, SharedRows, Source, Survey } from "./read-table.ts";
import type { Appetite, Job, Scheduler } from "./scheduler.ts";
import type { Seat } from "./seat.ts";

/** The most ratings that the workers may hold between them as whole copies. */
export const MOST_COPIED_ROWS = 16_000_000;
/** Below this many multiply-adds in a half-step, swapping factors would cost more than it saves. */
const LEAST_SHARED_WORK = 25_000_000;
/** The same for the ratings × rank of an SGD epoch. */
const LEAST_PAIRED_WORK = 4_000_000;

export function fitInPool(fit: PoolFit, job: Job, scheduler: Scheduler): Promise<Model> {
  const { spec, table } = fit;
  const { training } = table;
  const appetite = appetiteOf(fit, scheduler.seats.length);
  return scheduler.run(job, appetite, async (seats) => {
    if (spec.kind === "sgd" && seats.length > 1) return fitInPair(fit, job, seats);
    if (spec.kind !== "als" || (seats.length === 1 && appetite !== "all"))
      return fitWhole(fit, job, seats[0]);
    const work = startWork(job.report, job.signal);
    const track = fit.track && { test: fit.track.test?.training };
    const halfStep = halfStepAcross(
      seats,
      await handOutShares(table, [training], seats, work),
      spec,
      table,
      job,
    );
    return fitAls(spec, training, work, halfStep, (model) => withIteration(model, { training, track, work }));
  });
}

/** ALS on ratings that the coordinator holds no copy of. */
export function fitSurveyed(spec: AlsSpec, survey: Survey, source: Source, job: Job, scheduler: Scheduler) {
  return scheduler.run(job, "all", async (seats) => {
    const work = startWork(job.report, job.signal);
    const rows = await handOutShares(survey, survey.readAgain(source, work), seats, work);
    return fitAls(spec, survey.counted, work, halfStepAcross(seats, rows, spec, survey, job));
  });
}

function appetiteOf({ spec, table }: PoolFit, workers: number): Appetite {
  const rows = table.training.values.length;
  if (spec.kind === "sgd" && spec.partitions === 1 && 2 * rows <= MOST_COPIED_ROWS) {
    return rows * spec.rank > LEAST_PAIRED_WORK ? "spare" : "one";
  }
  if (spec.kind !== "als") return "one";
  if (rows * workers > MOST_COPIED_ROWS) return "all";
  return (rows * (spec.rank + 8) ** 2) / 2 > LEAST_SHARED_WORK ? "spare" : "one";
}

/** Each worker solves its own rows; their factors are then put together, to be sent to all in the next step. */
function halfStepAcross(
  seats: Seat[],
  rows: SharedRows,
  spec: AlsSpec,
  { key, counted }: Known,
  job: Job,
): HalfStep {
  const { rank } = spec;
  const factors = {
    users: new Float32Array(counted.userIds.length * rank),
    items: new Float32Array(counted.itemIds.length * rank),
  };
  // One buffer goes back and forth to each worker: fresh memory at every step would cost more than the copying.
  const buffers = seats.map(
    (): ArrayBufferLike => new ArrayBuffer(Math.max(factors.users.byteLength, factors.items.byteLength)),
  );
  return async (side, fixed) => {
    job.signal.throwIfAborted();
    const solving = seats.map(async (seat, s) => {
      const parcel = new Float32Array(buffers[s], 0, fixed.length);
      parcel.set(fixed);
      const solved = await seat.ask((worker) => worker.halfStep(job.id, spec, key, side, moved(parcel)));
      buffers[s] = solved.buffer;
      place(factors[side], rows[s][side], solved, rank);
    });
    await Promise.all(solving);
    return factors[side];
  };
}

/** `chunks` is read only if the workers do not have their shares yet. */
async function handOutShares(
  known: Known,
  chunks: Iterable<Columns> | AsyncIterable<Columns>,
  seats: Seat[],
  work: Work,
): Promise<SharedRows> {
  const { key, counted, sharedRows } = known;
  if (sharedRows && seats.every((seat) => seat.shares.has(key))) return sharedRows;
  const shares = await shareOut(counted, chunks, seats.length, work);
  const rows = shares.map(({ users, items }) => ({ users: users.rows.slice(), items: items.rows.slice() }));
  await Promise.all(seats.map((seat, s) => seat.ask((worker) => worker.holdShares(key, moved(shares[s])))));
  await work.checkpoint();
  for (const seat of seats) seat.shares.add(key);
  known.sharedRows = rows;
  return rows;
}

function place(factors: Float32Array, rows: Int32Array, solved: Float32Array, rank: number): void {
  for (let r = 0; r < rows.length; r++) {
    const start = rows[r] * rank;
    for (let f = 0; f < rank; f++) factors[start + f] = solved[r * rank + f];
  }
}
