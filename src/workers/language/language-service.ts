import { files, prelude } from "virtual:factorlab-cell-types";
import ts from "typescript";
import { BLANK } from "../../notebook/lab.ts";
import type { Description, Draft, LanguageApi } from "./protocol.ts";

const CELL_FILE = "/cell.ts";
/** As long as a blank, so that positions hold, and of a type that fits anywhere. */
const STAND_IN = "$".repeat(BLANK.length);
const HEAD = `${prelude} declare const ${STAND_IN}: any; declare function setTimeout(run: () => void, ms?: number): number;
declare function structuredClone<T>(value: T): T; declare const performance: { now(): number };\n`;

// Lenient, so that a beginner's right answer is not underlined for want of an annotation or a null check.
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.es2023.d.ts"],
  types: [],
  strict: true,
  noImplicitAny: false,
  strictNullChecks: false,
  strictPropertyInitialization: false,
  useUnknownInCatchVariables: false,
  allowUnreachableCode: true,
  skipLibCheck: true,
};

/** TypeScript's view of a cell. Each cell is a block inside the one before, so it sees and may reuse their names. */
export function createLanguageService(): LanguageApi {
  let text = "";
  let version = 0;
  const read = (path: string): string | undefined => (path === CELL_FILE ? text : files[path.slice(1)]);
  const service = ts.createLanguageService({
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [CELL_FILE],
    getScriptVersion: (path) => (path === CELL_FILE ? String(version) : "0"),
    getScriptSnapshot(path) {
      const content = read(path);
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
    },
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "/lib.es2023.d.ts",
    readFile: read,
    fileExists: (path) => read(path) !== undefined,
  });

  /** Returns where the draft starts in the file. */
  function open({ source, earlier }: Draft): number {
    const before = `${HEAD}${earlier.map((cell) => `{ ${usable(cell)}\n;`).join("")}{ `;
    const next = `${before}${withStandIns(source)}\n${"}".repeat(earlier.length + 1)}`;
    if (next !== text) [text, version] = [next, version + 1];
    return before.length;
  }

  return {
    problems(draft) {
      const start = open(draft);
      const syntax = syntaxProblems(withStandIns(draft.source));
      const [found, offset] =
        syntax.length > 0 ? [syntax.slice(0, 1), 0] : [service.getSemanticDiagnostics(CELL_FILE), start];
      return found
        .map(({ start = 0, length = 0, messageText }) => ({
          from: Math.min(start - offset, draft.source.length),
          to: Math.min(start - offset + length, draft.source.length),
          message: ts.flattenDiagnosticMessageText(messageText, "\n").split("\n").slice(0, 2).join("\n"),
        }))
        .filter(({ from }) => from >= 0);
    },
    suggestions(draft, position) {
      const found = service.getCompletionsAtPosition(CELL_FILE, open(draft) + position, {});
      return (found?.entries ?? [])
        .filter(({ name }) => /^[\w$]+$/.test(name) && name !== STAND_IN)
        .map(({ name, kind, sortText }) => ({
          name,
          kind,
          rank: Number.parseInt(sortText.replace(/^\D+/, "9"), 10),
        }));
    },
    describeSuggestion(draft, position, name) {
      const details = service.getCompletionEntryDetails(
        CELL_FILE,
        open(draft) + position,
        name,
        undefined,
        undefined,
        undefined,
        undefined,
      );
      return details ? descriptionOf(details) : null;
    },
    describe(draft, position) {
      const start = open(draft);
      const info = service.getQuickInfoAtPosition(CELL_FILE, start + position);
      if (!info || text.startsWith(STAND_IN, info.textSpan.start)) return null;
      const from = info.textSpan.start - start;
      return { from, to: from + info.textSpan.length, ...descriptionOf(info) };
    },
  };
}

const withStandIns = (source: string): string => source.replaceAll(BLANK, () => STAND_IN);

function syntaxProblems(source: string): readonly ts.Diagnostic[] {
  return ts.transpileModule(source, { compilerOptions: OPTIONS, reportDiagnostics: true }).diagnostics ?? [];
}

const MOST_REMEMBERED = 500;
const wellFormed = new Map<string, boolean>();

/** A half-typed earlier cell would swallow the rest of the file, so only its names are kept. */
function usable({ source, provides }: Draft["earlier"][number]): string {
  const code = withStandIns(source);
  if (wellFormed.size > MOST_REMEMBERED) wellFormed.clear();
  if (!wellFormed.has(code)) wellFormed.set(code, syntaxProblems(code).length === 0);
  return wellFormed.get(code) ? code : provides.map((name) => `let ${name}: any;`).join("");
}

function descriptionOf({
  displayParts,
  documentation,
}: Pick<ts.QuickInfo, "displayParts" | "documentation">): Description {
  const signature = ts
    .displayPartsToString(displayParts)
    .replace(/^\((alias|method|property)\) |\nimport \w+$/g, "");
  return { signature, documentation: ts.displayPartsToString(documentation) };
}
