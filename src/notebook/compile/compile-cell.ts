import { type Program, parse } from "acorn";
import { analyze } from "eslint-scope";
import { transform } from "sucrase";
import { messageOf, UserError } from "../../data/user-error.ts";

export class CellSyntaxError extends UserError {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

export interface CompiledCell {
  /** JavaScript with the source's line numbers, which leaves its last expression in `LAST_VALUE`. */
  readonly body: string;
  /** The names that it declares at its top level. */
  readonly declares: readonly string[];
  /** The names that it uses without declaring them. */
  readonly reads: readonly string[];
  /** Those of `reads` that it assigns to. */
  readonly assigns: readonly string[];
}

export const LAST_VALUE = "$lastValue";

export function compileCell(source: string): CompiledCell {
  const { code, program } = parseTypeScript(source);
  // Acorn's tree is the ESTree that the scope analysis takes; only the two packages' types differ.
  const scopes = analyze(program as Parameters<typeof analyze>[0], {
    ecmaVersion: 2022,
    sourceType: "module",
  });
  const [, top] = scopes.scopes;
  const namesOf = (references: typeof top.through) => [
    ...new Set(references.map(({ identifier }) => identifier.name)),
  ];
  return {
    body: asFunctionBody(code, program),
    declares: top.variables.map(({ name }) => name),
    reads: namesOf(top.through),
    assigns: namesOf(top.through.filter((reference) => reference.isWrite())),
  };
}

function parseTypeScript(source: string): { code: string; program: Program } {
  try {
    const stripped = transform(source, { transforms: ["typescript"], disableESTransforms: true }).code;
    const code = stripped.replace(/^#!/, "//");
    const program = parse(code, {
      ecmaVersion: "latest",
      sourceType: "module",
      ranges: true,
      locations: true,
    });
    return { code, program };
  } catch (error) {
    // Both parsers end their message with "(line:column)".
    const [, problem = messageOf(error), line = "1"] =
      /^(.*?)\.? \((\d+):\d+\)$/s.exec(messageOf(error)) ?? [];
    const lastLine = source.trimEnd().split("\n").length;
    throw new CellSyntaxError(describeSyntax(problem), Math.min(Number(line), lastLine));
  }
}

function describeSyntax(problem: string): string {
  const advice = /^(Unexpected token|Unterminated)/.test(problem)
    ? " Look for a missing or extra bracket, comma or quote here or just above."
    : "";
  return `This is not valid TypeScript: ${problem[0].toLowerCase()}${problem.slice(1)}.${advice}`;
}

function asFunctionBody(code: string, program: Program): string {
  let body = code;
  const replace = (start: number, end: number, text: string) => {
    body = body.slice(0, start) + text + body.slice(start, end).replace(/[^\n]/g, "") + body.slice(end);
  };
  const last = program.body.findLast(({ type }) => type !== "EmptyStatement");
  // From the end backwards, so that the positions still to be edited stay where they are.
  for (const statement of program.body.toReversed()) {
    if (statement === last && statement.type === "ExpressionStatement") {
      const expression = code.slice(statement.start, statement.end).replace(/;$/, "");
      body = `${body.slice(0, statement.start)};${LAST_VALUE} = (${expression});${body.slice(statement.end)}`;
    } else if (statement.type === "ExportNamedDeclaration" && !statement.source) {
      replace(statement.start, statement.declaration?.start ?? statement.end, ";");
    } else if (/^(Import|Export)/.test(statement.type)) {
      const message =
        "Cells do not import or export: sc, data, ALS and the rest are already there. Remove this line.";
      throw new CellSyntaxError(message, statement.loc?.start.line ?? 1);
    }
  }
  return body;
}
