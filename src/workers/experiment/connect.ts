import { type Remote, transfer, wrap } from "comlink";
import type { Dataset } from "../../data/dataset.ts";
import { UserError } from "../../data/user-error.ts";
import { cancellation, unlessAborted } from "../pool/duplex.ts";
import type { Pool } from "../pool/pool.ts";
import { exposeSession } from "../pool/port.ts";
import type { InsideApi } from "./inside.worker.ts";
import type { SweepApi } from "./sweep.worker.ts";

export type WorkerData = Pick<Dataset, "ratings" | "movies" | "partitionStarts" | "readyTestStart">;

/** A worker that holds a data set, and has the pool do its fitting. */
export interface Connection<Api> {
  ask<T>(question: (api: Remote<Api>) => Promise<T>): Promise<T>;
  /** Ends the worker and its fits for good. Whatever is pending rejects with an "AbortError". */
  close(): void;
  readonly closed: AbortSignal;
}

interface Opens {
  open(data: WorkerData, poolPort: MessagePort): void;
}

function connect<Api extends Opens>(worker: Worker, data: WorkerData, pool: Promise<Pool>): Connection<Api> {
  const api = wrap<Api>(worker) as Remote<Api> & Remote<Opens>;
  const ending = new AbortController();
  const { port1, port2 } = new MessageChannel();
  const session = pool.then((started) => {
    const session = started.session();
    exposeSession(session, port1);
    return session;
  });
  const opened = Promise.all([api.open(data, transfer(port2, [port2])), session]);
  function end(reason: unknown): void {
    ending.abort(reason);
    worker.terminate();
    session.then(
      ({ cancel }) => cancel(),
      () => {},
    );
  }
  opened.catch(end);
  worker.onerror = () =>
    end(new UserError("The worker could not start, or ran out of memory. Reload the page."));
  return {
    ask: (question) =>
      unlessAborted(
        opened.then(() => question(api)),
        ending.signal,
      ),
    close: () => end(cancellation()),
    closed: ending.signal,
  };
}

export function connectSweeper(
  { ratings, partitionStarts, readyTestStart }: Dataset,
  pool: Promise<Pool>,
): Connection<SweepApi> {
  const worker = new Worker(new URL("./sweep.worker.ts", import.meta.url), { type: "module" });
  return connect(worker, { ratings, partitionStarts, readyTestStart, movies: [] }, pool);
}

export function connectExplorer(
  { ratings, partitionStarts, readyTestStart, movies }: Dataset,
  pool: Promise<Pool>,
): Connection<InsideApi> {
  const worker = new Worker(new URL("./inside.worker.ts", import.meta.url), { type: "module" });
  return connect(worker, { ratings, partitionStarts, readyTestStart, movies }, pool);
}
