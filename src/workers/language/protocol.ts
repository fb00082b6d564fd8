import type { Cell } from "../../notebook/run/cell.ts";

/** A cell as it is being typed, and the cells whose names it can use. */
export interface Draft {
  readonly source: string;
  readonly earlier: readonly Pick<Cell, "source" | "provides">[];
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Description {
  readonly signature: string;
  readonly documentation: string;
}

export interface Suggestion {
  readonly name: string;
  readonly kind: string;
  /** Lower is likelier. */
  readonly rank: number;
}

export interface LanguageApi {
  problems(draft: Draft): (Span & { readonly message: string })[];
  suggestions(draft: Draft, position: number): Suggestion[];
  describeSuggestion(draft: Draft, position: number, name: string): Description | null;
  describe(draft: Draft, position: number): (Span & Description) | null;
}
