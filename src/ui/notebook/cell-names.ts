import { exercisesOf, type Lab } from "../../notebook/lab.ts";

/** The id of the cell's element. A check and a stand-in solution are part of their exercise. */
export const anchorOf = (cellId: string): string => `cell-${cellId.split(".")[0]}`;

/** How to speak of a cell in a sentence. */
export function nameOf(cellId: string, lab: Lab): string {
  const [blockId, part] = cellId.split(".");
  const exercises = exercisesOf(lab);
  const index = exercises.findIndex(({ id }) => id === blockId);
  if (index < 0)
    return lab.blocks.some((block) => "id" in block && block.id === cellId)
      ? "an example above"
      : "a cell of yours";
  const name = `exercise ${index + 1}, “${exercises[index].title}”`;
  return part ? `the ${part === "solution" ? "solution" : "test"} of ${name}` : name;
}

/** Brings an element into view and puts the keyboard in its editor, if it has one. */
export function goTo(anchor: string, block: ScrollLogicalPosition = "start"): void {
  const element = document.getElementById(anchor);
  element?.scrollIntoView({ block });
  (element?.querySelector<HTMLElement>(".cm-content, textarea") ?? element)?.focus({ preventScroll: true });
}

/** Moves the keyboard to the next cell that can be edited, without scrolling past the text in between. */
export function moveOnFrom(cellId: string): void {
  const editors = [...document.querySelectorAll<HTMLElement>(".cell .cm-content")];
  const here = editors.findIndex((editor) => editor.closest(".cell")?.id === anchorOf(cellId));
  if (editors[here] === document.activeElement) editors[here + 1]?.focus({ preventScroll: true });
}
