import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type TypeScript from "typescript";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CACHE = join(ROOT, "node_modules/.cache/factorlab");
const RELATIVE_IMPORT = /"(\.[^"\n]*)\.ts"/g;
const require = createRequire(import.meta.url);

export type Files = Record<string, string>;

/** The result of `make`, kept on disk until the given folders of `src` or the lock file change. */
export function cachedFiles(
  name: string,
  folders: readonly string[],
  make: (ts: typeof TypeScript) => Files,
): Files {
  const hash = createHash("sha256").update(readFileSync(join(ROOT, "package-lock.json")));
  for (const folder of [...folders, "tooling"].map((folder) => join(ROOT, "src", folder))) {
    const sources = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
      /(?<!\.test)\.ts$/.test(path),
    );
    for (const path of sources.sort()) hash.update(path).update(readFileSync(join(folder, path)));
  }
  const path = join(CACHE, `${name}-${hash.digest("hex").slice(0, 16)}.json`);
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    const files = make(require("typescript"));
    // Renamed into place, so that a build running beside this one never reads half a file.
    const draft = `${path}.${randomUUID()}`;
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(draft, JSON.stringify(files));
    renameSync(draft, path);
    return files;
  }
}

/** `entry` is a path under `src`. */
export function programOf(ts: typeof TypeScript, entry: string): TypeScript.Program {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const emitting = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ROOT,
  };
  return ts.createProgram([join(ROOT, "src", entry)], { ...options, ...emitting });
}

/** The `.d.ts` files that describe the program's entry, and no others, by their paths under `src`. */
export function declarationsOf(program: TypeScript.Program): Files {
  const files: Files = {};
  const add = (path: string) => {
    const source = program.getSourceFile(join(ROOT, "src", path));
    const name = path.replace(/\.ts$/, ".d.ts");
    if (!source || name in files) return;
    let text = "";
    const keep = (_name: string, emitted: string) => {
      text = emitted;
    };
    program.emit(source, keep, undefined, true);
    // A ".js" address finds its ".d.ts" under any compiler settings; a ".ts" one does not.
    files[name] = text.replace(RELATIVE_IMPORT, '"$1.js"');
    for (const [, imported] of text.matchAll(RELATIVE_IMPORT))
      add(posix.join(posix.dirname(path), `${imported}.ts`));
  };
  add(relative(join(ROOT, "src"), program.getRootFileNames()[0]).replaceAll(sep, "/"));
  return files;
}

/** TypeScript's own description of the language, from `name` (such as "es2023") down. */
export function languageDeclarations(ts: typeof TypeScript, name: string): Files {
  const file = `lib.${name}.d.ts`;
  const text = readFileSync(join(dirname(require.resolve("typescript")), file), "utf8");
  const parts = ts
    .preProcessFile(text)
    .libReferenceDirectives.map(({ fileName }) => languageDeclarations(ts, fileName));
  return Object.assign({ [file]: text }, ...parts);
}
