import { parseLab } from "../notebook/format/parse-lab.ts";
import type { Lab } from "../notebook/lab.ts";

const files = import.meta.glob<string>("./*.md", { query: "?raw", import: "default", eager: true });

/** In teaching order. The page must not import this: its code would then hold every solution. */
export function builtInLabs(): Lab[] {
  return Object.keys(files)
    .sort()
    .map((name) => parseLab(files[name]));
}
