import type { Dataset } from "../../data/dataset.ts";
import type { Profile } from "../../models/profile.ts";
import type { Cell } from "../../notebook/run/cell.ts";
import type { RunEvent } from "../../notebook/run/result.ts";

export interface SandboxApi {
  /** `pool` is the way to the compute pool. */
  open(dataset: Dataset, profile: Profile, pool: MessagePort): Promise<void>;
  run(cells: readonly Cell[], targets: readonly string[]): Promise<void>;
}

export interface ListenerApi {
  event(event: RunEvent): void;
}
