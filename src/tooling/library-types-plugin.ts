import type { Plugin } from "vite";
import { cachedFiles, declarationsOf, programOf } from "./declarations.ts";

/** Puts the package's type declarations beside its library. */
export function libraryTypesPlugin(): Plugin {
  return {
    name: "factorlab-library-types",
    generateBundle() {
      const files = cachedFiles("library-types", ["."], (ts) => declarationsOf(programOf(ts, "index.ts")));
      for (const [path, source] of Object.entries(files))
        this.emitFile({ type: "asset", fileName: `types/${path}`, source });
    },
  };
}
