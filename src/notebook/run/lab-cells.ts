import type { Block, Exercise, Lab } from "../lab.ts";
import type { Cell } from "./cell.ts";

/** The lab's code in reading order, with `answerTo` giving the source of each exercise. */
export function labCells(lab: Lab, answerTo: (exercise: Exercise) => string): Cell[] {
  return lab.blocks.flatMap((block) => blockCells(block, answerTo));
}

export function blockCells(block: Block, answerTo: (exercise: Exercise) => string): Cell[] {
  if (block.kind === "example")
    return [{ id: block.id, role: "example", source: block.source, provides: block.provides }];
  if (block.kind !== "exercise") return [];
  return [
    { id: block.id, role: "exercise", source: answerTo(block), provides: block.provides },
    ...block.checks.map(({ id, source }): Cell => ({ id, role: "check", source, provides: [] })),
  ];
}

/** What to run to try an exercise: its own cell, then its checks. */
export const targetsOf = (exercise: Exercise): string[] => [
  exercise.id,
  ...exercise.checks.map(({ id }) => id),
];

export const solutionTo = (exercise: Exercise): string => exercise.solution ?? exercise.starter;
