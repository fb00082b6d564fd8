import type { Remote } from "comlink";
import { UserError } from "../../data/user-error.ts";
import type { Progress } from "../../models/compute.ts";
import { duplex, unlessAborted } from "./duplex.ts";
import type { Thread } from "./protocol.ts";
import type { ProgressApi, WorkerApi } from "./worker.ts";

/** A worker as the coordinator sees it. */
export class Seat {
  /** The keys of the ratings that it holds whole, and of those that it holds a share of. */
  readonly tables = new Set<string>();
  readonly shares = new Set<string>();
  private readonly worker: Remote<WorkerApi>;
  private readonly life = new AbortController();
  private readonly listeners = new Map<number, (progress: Progress) => void>();

  constructor(thread: Thread) {
    const api: ProgressApi = { progress: (job, progress) => this.listeners.get(job)?.(progress) };
    this.worker = duplex<WorkerApi>(thread.endpoint, api);
    thread.onFailure(() => {
      this.life.abort(new UserError("A worker could not start, or ran out of memory. Try again."));
      thread.stop();
    });
  }

  get failed(): boolean {
    return this.life.signal.aborted;
  }

  /** Messages arrive in order, so there is no need to wait for one that only hands something over. */
  ask<T>(request: (worker: Remote<WorkerApi>) => Promise<T>): Promise<T> {
    return unlessAborted(request(this.worker), this.life.signal);
  }

  listen(job: number, onProgress: (progress: Progress) => void): void {
    this.listeners.set(job, onProgress);
  }

  end(job: number): void {
    this.listeners.delete(job);
    void this.worker.end(job);
  }

  drop(key: string): void {
    this.tables.delete(key);
    this.shares.delete(key);
    void this.worker.drop(key);
  }
}
