import type { Chart } from "../chart.ts";

/** A value as a line of text, and its parts if it has more than fit on that line. */
export interface ValueNode {
  readonly key: string | null;
  readonly summary: string;
  readonly children: readonly ValueNode[];
}

export interface TableOutput {
  readonly kind: "table";
  readonly title: string | null;
  readonly columns: readonly { readonly name: string; readonly numeric: boolean }[];
  readonly rows: readonly (readonly string[])[];
  /** Whether rows were left out. */
  readonly more: boolean;
}

/** What a cell shows, as plain data of bounded size. */
export type Output =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "note"; readonly text: string }
  | { readonly kind: "tree"; readonly node: ValueNode }
  | { readonly kind: "chart"; readonly chart: Chart }
  | TableOutput;
