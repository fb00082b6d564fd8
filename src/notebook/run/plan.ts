import { codeOnly, lineAt } from "../compile/code-only.ts";
import { CellSyntaxError, type CompiledCell, compileCell } from "../compile/compile-cell.ts";
import { BLANK } from "../lab.ts";
import { CHANGE } from "./basis.ts";
import { type Cell, cellsVisibleTo, isEditable } from "./cell.ts";

/** A cell's code, or the lines of its unfilled blanks, or what is wrong with its syntax. */
export type Prepared = CompiledCell | { readonly blankLines: number[] } | CellSyntaxError;

export const isCompiled = (prepared: Prepared): prepared is CompiledCell => "body" in prepared;

/** Works out which earlier cell each name comes from. */
export class Plan {
  readonly cells: readonly Cell[];
  readonly #isBuiltIn: (name: string) => boolean;
  /** By source. */
  readonly #prepared: Map<string, Prepared>;
  readonly #given = new Map<Cell, string[]>();

  /** Cells that the `previous` plan compiled, and that have not changed, are not compiled again. */
  constructor(cells: readonly Cell[], isBuiltIn: (name: string) => boolean, previous?: Plan) {
    this.cells = cells;
    this.#isBuiltIn = isBuiltIn;
    const sources = new Set(cells.map(({ source }) => source));
    this.#prepared = new Map(
      [...(previous ? previous.#prepared : [])].filter(([source]) => sources.has(source)),
    );
  }

  prepare(cell: Cell): Prepared {
    const prepared = this.#prepared.get(cell.source) ?? prepare(cell.source);
    this.#prepared.set(cell.source, prepared);
    return prepared;
  }

  /** The names that a cell passes on: those it declares and, in a student's own cell, those it changes. */
  gives(cell: Cell): string[] {
    const prepared = this.prepare(cell);
    if (!isCompiled(prepared))
      return [...cell.source.matchAll(/^(?:const|let|var|function|class) +([\w$]+)/gm)].map(
        ([, name]) => name,
      );
    if (cell.role !== "own") return [...prepared.declares];
    const isChanged = (name: string) =>
      prepared.assigns.includes(name) ||
      new RegExp(`(?<![\\w$.])${name.replaceAll("$", "\\$")}${CHANGE}`).test(cell.source);
    return [
      ...prepared.declares,
      ...prepared.reads.filter((name) => isChanged(name) && this.giverOf(name, cell)),
    ];
  }

  /**
   * The author's cells see only what the author meant each cell to give, so that no answer can put its own
   * `Math` or `data` under a check. An answer may also use the student's extra names from earlier answers.
   */
  giverOf(name: string, reader: Cell): Cell | undefined {
    const earlier = cellsVisibleTo(reader.id, this.cells);
    if (reader.role === "own") {
      return earlier.findLast(
        (cell) => cell.provides.includes(name) || (isEditable(cell) && this.#mayGive(cell, name)),
      );
    }
    const meant = earlier.findLast(({ provides }) => provides.includes(name));
    if (meant || reader.role !== "exercise" || this.#isBuiltIn(name)) return meant;
    return earlier.findLast((cell) => cell.role === "exercise" && this.#mayGive(cell, name));
  }

  /** Whether an edit elsewhere could make this name come from another cell. */
  isLoose(name: string, reader: Cell): boolean {
    if (reader.role !== "exercise") return reader.role === "own";
    return !this.#isBuiltIn(name) && !this.giverOf(name, reader)?.provides.includes(name);
  }

  /** For suggesting a name where one is misspelt. */
  namesUpTo(cell: Cell): string[] {
    const earlier = this.cells.slice(0, this.cells.indexOf(cell)).flatMap(({ provides }) => provides);
    return [...earlier, ...this.cells.filter(isEditable).flatMap((editable) => this.gives(editable))];
  }

  ownNamesHiddenFrom(cell: Cell): string[] {
    return cell.role === "own"
      ? []
      : this.cells.flatMap((other) => (other.role === "own" ? this.gives(other) : []));
  }

  #mayGive(cell: Cell, name: string): boolean {
    if (!cell.source.includes(name)) return false;
    const given = this.#given.get(cell) ?? this.gives(cell);
    this.#given.set(cell, given);
    return given.includes(name);
  }
}

function prepare(source: string): Prepared {
  const blanks = [...codeOnly(source).matchAll(new RegExp(BLANK, "g"))];
  if (blanks.length > 0) return { blankLines: blanks.map(({ index }) => lineAt(source, index)) };
  try {
    return compileCell(source);
  } catch (error) {
    if (error instanceof CellSyntaxError) return error;
    throw error;
  }
}
