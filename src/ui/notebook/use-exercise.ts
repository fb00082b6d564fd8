import { useState } from "react";
import type { Exercise } from "../../notebook/lab.ts";
import { targetsOf } from "../../notebook/run/lab-cells.ts";
import { textHash } from "../../notebook/text-hash.ts";
import { displace, setDetails, write } from "../../storage/work/edits.ts";
import { moveOnFrom } from "./cell-names.ts";
import { answerTo } from "./layout.ts";
import { useOpenNotebook } from "./use-notebook.ts";

/** An exercise as the student has it, and all that they can do to it. */
export function useExercise(exercise: Exercise) {
  const notebook = useOpenNotebook();
  const key = { id: exercise.id, kind: "answer" } as const;
  const entry = notebook.work.get(exercise.id);
  const status = notebook.statusOf(exercise);
  const [showsSolution, setShowsSolution] = useState(false);
  const hintsShown = Math.min(entry?.hintsShown ?? 0, exercise.hints.length);
  const lastAside = entry?.setAside.at(-1);
  const undone = entry?.source === null && lastAside?.reason === "reset" ? lastAside.source : null;
  const starter = textHash(exercise.starter);
  return {
    entry,
    status,
    hintsShown,
    showsSolution,
    source: answerTo(exercise, notebook.work),
    isEdited: typeof entry?.source === "string",
    hasChangedSince: Boolean(entry?.source && entry.starter && entry.starter !== starter),
    change(source: string) {
      const seen = notebook.latest(exercise.id)?.source ?? null;
      notebook.edit(
        key,
        write(source, seen, Date.now()),
        setDetails({ title: exercise.title, ...(seen === null && { starter }) }),
      );
    },
    async run(thenMoveOn: boolean) {
      if ((await notebook.run(targetsOf(exercise))) && thenMoveOn) moveOnFrom(exercise.id);
    },
    showHint: () => notebook.edit(key, setDetails({ hintsShown: hintsShown + 1 })),
    toggleSolution() {
      // Comparing with the solution after solving an exercise takes nothing away.
      if (!showsSolution && status !== "solved") notebook.edit(key, setDetails({ revealed: true }));
      setShowsSolution(!showsSolution);
    },
    goOnWithSolution: (usingSolution: boolean) => notebook.edit(key, setDetails({ usingSolution })),
    reset: () => notebook.edit(key, displace(null, "reset", Date.now())),
    undoReset: undone === null ? null : () => notebook.edit(key, displace(undone, "swapped", Date.now())),
  };
}
