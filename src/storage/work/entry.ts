import type { Basis } from "../../notebook/run/basis.ts";

/** Code that was displaced, and is kept so that it can be had back. */
export interface SetAside {
  readonly source: string;
  readonly reason: "reset" | "other-tab" | "import" | "swapped";
  readonly at: number;
}

export interface Verdict {
  readonly passed: boolean;
  readonly basis: Basis;
}

/** One piece of a student's work: an answer to an exercise, or a cell of their own. */
export interface Entry {
  readonly lab: string;
  readonly id: string;
  readonly kind: "answer" | "code" | "text";
  /** Null for an exercise that stands as the lab gives it. */
  readonly source: string | null;
  /** When `source` last changed, in milliseconds since 1970. */
  readonly editedAt: number;
  readonly setAside: readonly SetAside[];

  /** The exercise's title, so that the answer still makes sense if the exercise is removed. */
  readonly title?: string;
  /** A hash of the code that the answer started from, to tell when the exercise has changed since. */
  readonly starter?: string;
  readonly hintsShown?: number;
  /** The solution was seen before the exercise was solved. */
  readonly revealed?: boolean;
  /** Later cells go on with the solution's result instead of the answer's. */
  readonly usingSolution?: boolean;
  readonly verdict?: Verdict;

  /** The exercise or example that an own cell follows; null for the end of the lab. */
  readonly after?: string | null;
  /** Orders the own cells that follow the same thing. */
  readonly position?: number;
  readonly removed?: boolean;
}

export type EntryKey = Pick<Entry, "lab" | "id" | "kind">;
export type Details = Partial<Omit<Entry, keyof EntryKey | "source" | "editedAt" | "setAside">>;

export const keyOf = ({ lab, id }: Pick<Entry, "lab" | "id">): string => `${lab}/${id}`;

export const emptyEntry = ({ lab, id, kind }: EntryKey): Entry => ({
  lab,
  id,
  kind,
  source: null,
  editedAt: 0,
  setAside: [],
});
