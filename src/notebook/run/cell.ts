export type CellRole = "example" | "exercise" | "check" | "own";

/** A piece of code to run. A notebook is a list of these, in reading order. */
export interface Cell {
  readonly id: string;
  /** Examples and checks are the author's; exercises and a student's own cells can be edited. */
  readonly role: CellRole;
  readonly source: string;
  /** The names that the lab's author has this cell give to later ones. */
  readonly provides: readonly string[];
}

export const isEditable = ({ role }: Cell): boolean => role === "exercise" || role === "own";
