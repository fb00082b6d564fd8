// The page must not import this: its code would then hold every solution.
import { parseLab } from "../notebook/format/parse-lab.ts";
import type { Lab } from "../notebook/lab.ts";

const files = import.meta.glob<string>("./*.md", { query: "?raw", import: "default", eager: true });

/** A file is named by its place and its id, so that one lab can be found without parsing them all. */
const sources = new Map(
  Object.keys(files)
    .sort()
    .map((name) => [name.replace(/^\.\/\d+-|\.md$/g, ""), files[name]]),
);

/** In teaching order. */
export const BUILT_IN_IDS: readonly string[] = [...sources.keys()];

export function builtInLab(id: string): Lab | undefined {
  const source = sources.get(id);
  return source === undefined ? undefined : parseLab(source);
}

export const builtInLabs = (): Lab[] => Array.from(sources.values(), (source) => parseLab(source));
