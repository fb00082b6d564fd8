import { messageOf } from "../../data/user-error.ts";
import { decidingResult, isPass } from "../check/verdict.ts";
import type { Exercise, Lab } from "../lab.ts";
import type { Cell } from "../run/cell.ts";
import { blockCells, solutionTo, targetsOf } from "../run/lab-cells.ts";
import type { Outcome } from "../run/result.ts";
import { runWithin, type Sandbox } from "../run/sandbox.ts";
import type { HandIn } from "./hand-in.ts";
import type { Scheme } from "./scheme.ts";

export type Mark = { readonly points: number } & (
  | { readonly status: "unanswered" }
  | { readonly status: "passed" | "wrong"; readonly outcome: Outcome; readonly byHiddenCheck: boolean }
  /** It ran out of time, or brought its sandbox down. */
  | { readonly status: "stopped"; readonly reason: string }
);

/** A busy machine may be slow to start a sandbox, and that is no fault of an answer's. */
const SECONDS_TO_START = 60;

export const answerIn = ({ answers }: HandIn, { id }: Exercise) => answers.find((answer) => answer.id === id);

/** Runs one answer and all its checks, on the results of the solutions before it. */
export async function markAnswer(
  exercise: Exercise,
  handIn: HandIn,
  { lab, secondsPerCell }: Scheme,
  sandbox: Sandbox,
): Promise<Mark> {
  const source = answerIn(handIn, exercise)?.source.trim();
  if (!source || source === exercise.starter.trim()) return { status: "unanswered", points: 0 };
  const stopped = (reason: string): Mark => ({ status: "stopped", points: 0, reason });
  try {
    await runWithin(SECONDS_TO_START, sandbox, [], ["start"]);
    const cells = cellsUpTo(exercise, lab, handIn);
    const { results } = await runWithin(secondsPerCell, sandbox, cells, targetsOf(exercise));
    const result = decidingResult(exercise, (id) => results.get(id));
    if (!result)
      return stopped(`It was still running after ${secondsPerCell} s, so it may be an endless loop.`);
    const { id, outcome } = result;
    if (isPass(result)) return { status: "passed", points: exercise.points, outcome, byHiddenCheck: false };
    const byHiddenCheck = exercise.checks.some((check) => check.id === id && check.hidden);
    return { status: "wrong", points: 0, outcome, byHiddenCheck };
  } catch (error) {
    return stopped(`It could not be run: ${messageOf(error)}`);
  }
}

/**
 * Each answer is followed by its solution, which takes over its names. So an answer can neither cost later
 * exercises their marks nor feed their checks. It is still there for any function that the student added.
 */
function cellsUpTo(exercise: Exercise, lab: Lab, handIn: HandIn): Cell[] {
  return lab.blocks.slice(0, lab.blocks.indexOf(exercise) + 1).flatMap((block) => {
    const cells = blockCells(block, (each) => answerIn(handIn, each)?.source ?? each.starter);
    if (block.kind !== "exercise" || block === exercise) return cells;
    const [answer] = cells;
    return [answer, { ...answer, id: `${block.id}.solution`, source: solutionTo(block) }];
  });
}
