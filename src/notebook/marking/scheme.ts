import { UserError } from "../../data/user-error.ts";
import { checkLab } from "../check/check-lab.ts";
import type { LabFault } from "../format/lab-fault.ts";
import { type Exercise, exercisesOf, type Lab } from "../lab.ts";
import type { Sandbox } from "../run/sandbox.ts";

/** How a lab is marked on one data set. */
export interface Scheme {
  readonly lab: Lab;
  /** Those that count: on this data, the solution passes and the unfilled exercise fails. */
  readonly exercises: readonly Exercise[];
  /** Why the others do not. */
  readonly remarks: readonly LabFault[];
  readonly outOf: number;
  readonly secondsPerCell: number;
}

export const SECONDS_FOR_A_SOLUTION = 120;
/** A right answer may be this much slower than the lab's slowest cell, whatever limit was asked for. */
const SLOWER_THAN_SOLUTION = 4;

/** Tries the lab's own solutions first, so that no student loses marks to a fault of the lab or the data. */
export async function schemeFor(lab: Lab, sandbox: Sandbox, leastSeconds: number): Promise<Scheme> {
  if (exercisesOf(lab).some(({ solution }) => solution === null))
    throw new UserError("This site was built without solutions, and marking needs them. Drop your lab file.");
  let started = 0;
  let slowest = 0;
  const timed: Sandbox = {
    stop: () => sandbox.stop(),
    run: (cells, targets, onEvent) =>
      sandbox.run(cells, targets, (event) => {
        if (event.type === "start") started = performance.now();
        if (event.type === "result") slowest = Math.max(slowest, (performance.now() - started) / 1000);
        onEvent(event);
      }),
  };
  const { sound, faults, skipped } = await checkLab(
    lab,
    timed,
    Math.max(leastSeconds, SECONDS_FOR_A_SOLUTION),
  );
  const remarks = [...faults, ...skipped];
  if (sound.length === 0) {
    const cause = remarks.length > 0 ? `Line ${remarks[0].line}: ${remarks[0].message}` : "It has none.";
    throw new UserError(`No exercise of this lab can be marked on this data. ${cause}`);
  }
  return {
    lab,
    exercises: sound,
    remarks,
    outOf: pointsOf(sound),
    secondsPerCell: Math.max(leastSeconds, Math.ceil(SLOWER_THAN_SOLUTION * slowest)),
  };
}

/** Rounded, so that 0.1 and 0.2 make 0.3 in a gradebook. */
export function pointsOf(parts: readonly { readonly points: number }[]): number {
  return Number(parts.reduce((sum, { points }) => sum + points, 0).toFixed(6));
}
