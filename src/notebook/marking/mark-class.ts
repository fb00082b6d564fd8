import { counted } from "../../data/wording.ts";
import type { Lab } from "../lab.ts";
import type { Sandbox } from "../run/sandbox.ts";
import type { HandIn } from "./hand-in.ts";
import { type Mark, markAnswer } from "./mark-answer.ts";
import { type Scheme, schemeFor } from "./scheme.ts";
import { type Sheet, sheetOf } from "./sheet.ts";
import type { Submission } from "./submissions.ts";

export interface MarkingSetting {
  /** Makes a fresh sandbox, on the data to mark with. */
  newSandbox(): Sandbox;
  readonly secondsPerCell: number;
  /** How many submissions run at once. */
  readonly lanes: number;
  readonly signal?: AbortSignal;
  onProgress?(progress: { step: string; fraction?: number }): void;
}

/** Marks every submission in a sandbox of its own. Only a fault of the lab, or `signal`, ends it early. */
export async function markClass(
  lab: Lab,
  submissions: readonly Submission[],
  setting: MarkingSetting,
): Promise<Sheet> {
  setting.onProgress?.({ step: "Trying the lab's own solutions" });
  const scheme = await inSandbox(setting, (sandbox) => schemeFor(lab, sandbox, setting.secondsPerCell));
  const handIns = submissions.flatMap(({ handIn }) => (handIn?.lab === lab.id ? [handIn] : []));
  const marks = await markSideBySide(handIns, scheme, setting);
  await tryStoppedAgain(marks, scheme, setting);
  return sheetOf(scheme, submissions, marks);
}

async function markSideBySide(handIns: readonly HandIn[], scheme: Scheme, setting: MarkingSetting) {
  const marked = new Map<HandIn, Mark[]>();
  const report = () =>
    setting.onProgress?.({
      step: `Marked ${marked.size} of ${counted(handIns.length, "submission")}`,
      fraction: marked.size / Math.max(1, handIns.length),
    });
  const waiting = handIns.values();
  async function lane(): Promise<void> {
    for (const handIn of waiting) {
      const marks: Mark[] = [];
      await inSandbox(setting, async (sandbox) => {
        for (const exercise of scheme.exercises) {
          setting.signal?.throwIfAborted();
          marks.push(await markAnswer(exercise, handIn, scheme, sandbox));
        }
      });
      marked.set(handIn, marks);
      report();
    }
  }
  report();
  await Promise.all(Array.from({ length: setting.lanes }, lane));
  return marked;
}

/** Another answer may have been hogging the machine, so one that was stopped gets a turn all by itself. */
async function tryStoppedAgain(marked: Map<HandIn, Mark[]>, scheme: Scheme, setting: MarkingSetting) {
  const stopped = [...marked].flatMap(([handIn, marks]) =>
    marks.flatMap(({ status }, index) => (status === "stopped" ? [{ handIn, marks, index }] : [])),
  );
  for (const [done, { handIn, marks, index }] of stopped.entries()) {
    const step = `Trying ${counted(stopped.length, "stopped answer")} once more`;
    setting.onProgress?.({ step, fraction: done / stopped.length });
    marks[index] = await inSandbox(setting, (sandbox) =>
      markAnswer(scheme.exercises[index], handIn, scheme, sandbox),
    );
  }
}

async function inSandbox<T>({ newSandbox, signal }: MarkingSetting, job: (sandbox: Sandbox) => Promise<T>) {
  signal?.throwIfAborted();
  const sandbox = newSandbox();
  const stop = () => sandbox.stop();
  signal?.addEventListener("abort", stop);
  try {
    return await job(sandbox);
  } finally {
    stop();
    signal?.removeEventListener("abort", stop);
    signal?.throwIfAborted();
  }
}
