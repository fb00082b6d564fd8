import type { Fence } from "./fence.ts";
import type { LabFault } from "./lab-fault.ts";

const CELL_OPENING = /^[^\p{L}`~\n]*(`{3,}|~{3,})[ \t]*(\w+[ \t]+)?(example|exercise|hint|check)\b/mu;
const SPACED_MARK = /\/\*(?![<|>]\*\/)\s*[<|>]\s*\*\//;

/** Whether some line opens a cell, after whatever indent or mark of a list or a quotation. */
export const opensCell = (text: string): boolean => CELL_OPENING.test(text);

/** Slips in a code block that would show a solution or a hidden check to students as part of something else. */
export function leaksIn(fenced: string, fence: Fence | null, line: number): LabFault[] {
  const [opening, ...lines] = fenced.trimEnd().split("\n");
  const marks = /^(`{3,}|~{3,})/.exec(opening)?.[0];
  // A longer fence may quote a cell, but never a hidden one.
  const next = lines.findIndex(
    (text) => marks && opensCell(text) && (text.startsWith(marks) || /\bhidden\b/.test(text)),
  );
  if (next >= 0)
    return [{ line, message: `This block is not closed before the cell on line ${line + next + 1}.` }];
  if (marks && !new RegExp(`^ {0,3}${marks}+$`).test(lines.at(-1) ?? ""))
    return [{ line, message: `This block is never closed. End it with a line of ${marks}.` }];
  const spaced = lines.findIndex((text) => SPACED_MARK.test(text));
  if (spaced >= 0) {
    const message = "The marks of a blank have no spaces inside: write /*<*/ and /*>*/.";
    return [{ line: line + spaced + 1, message }];
  }
  if (fence?.role === "exercise" || !fenced.includes("/*<*/")) return [];
  return [{ line, message: "Only an exercise can have blanks. Here, students would see what is in them." }];
}
