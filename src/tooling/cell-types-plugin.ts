import type TypeScript from "typescript";
import type { Plugin } from "vite";
import { cachedFiles, declarationsOf, type Files, languageDeclarations, programOf } from "./declarations.ts";

const MODULE = "virtual:factorlab-cell-types";
const ENTRY = "notebook/run/cell-names.ts";

function cellTypes(ts: typeof TypeScript): Files {
  const program = programOf(ts, ENTRY);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(program.getRootFileNames()[0]);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${ENTRY} exports nothing.`);
  const names = checker.getExportsOfModule(module).map(({ name }) => name);
  return {
    ...languageDeclarations(ts, "es2023"),
    ...declarationsOf(program),
    prelude: `import { ${names.join(", ")} } from "./${ENTRY.replace(/ts$/, "js")}";`,
  };
}

/** Gives the editor's language service the types of everything in a cell's scope, taken from the source. */
export function cellTypesPlugin(): Plugin {
  return {
    name: "factorlab-cell-types",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    load(id) {
      if (id !== `\0${MODULE}`) return null;
      const { prelude, ...files } = cachedFiles(
        "cell-types",
        ["data", "models", "spark", "notebook"],
        cellTypes,
      );
      return `export const prelude = ${JSON.stringify(prelude)};\nexport const files = ${JSON.stringify(files)};`;
    },
  };
}
