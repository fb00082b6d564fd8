import { useMemo } from "react";
import type { Dataset } from "../../data/dataset.ts";
import type { Profile } from "../../models/profile.ts";
import type { Sandbox } from "../../notebook/run/sandbox.ts";
import { createBrowserSandbox } from "../../workers/sandbox/browser.ts";
import { sharedPool } from "../app/shared-pool.ts";

/** A sandbox for this data. It starts, and its code is fetched, only when something is first run. */
export function useSandbox(dataset: Dataset | undefined, profile: Profile): Sandbox | null {
  return useMemo(
    () => (dataset ? createBrowserSandbox({ dataset, profile, pool: sharedPool }) : null),
    [dataset, profile],
  );
}
