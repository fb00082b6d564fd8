import type { Lab } from "../../notebook/lab.ts";

/** A lab with nothing in it. No lab file can have its id. */
export const BLANK_NOTEBOOK: Lab = {
  id: "_notebook",
  title: "Notebook",
  summary: "A blank page with the whole library in scope. Each cell can use the names of the cells above it.",
  profile: "current",
  version: "",
  blocks: [],
};
