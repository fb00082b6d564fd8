import { UserError } from "../../data/user-error.ts";
import { counted } from "../../data/wording.ts";
import { checkCount } from "../arguments/checks.ts";
import { readOptions } from "../arguments/options.ts";
import { type Previewable, preview, type TablePreview } from "../host.ts";
import { copier } from "../values/copy.ts";
import { describe } from "../values/describe.ts";
import { type Field, schemaLines, shortName } from "./data-type.ts";
import type { Row } from "./row.ts";
import { namesOf, rowMaker, type Table } from "./table.ts";
import { readerOf, typeOf } from "./vector.ts";

/** Set once, below. It lets the library, and no cell, reach the arrays that DataFrames share. */
let tableInside: (value: object) => Table | undefined;

export function tableOf(method: string, frame: unknown): Table {
  const table = typeof frame === "object" && frame !== null ? tableInside(frame) : undefined;
  if (table) return table;
  const hasRows = Array.isArray(frame) || describe(frame) === "an RDD";
  const advice = hasRows ? " Make one with spark.createDataFrame(rows, columnNames)." : "";
  throw new UserError(`${method} needs a DataFrame, but got ${describe(frame)}.${advice}`);
}

/** The methods of a DataFrame that give a result rather than another DataFrame. */
export abstract class FrameActions implements Previewable {
  readonly #table: Table;

  static {
    tableInside = (value) => (#table in value ? value.#table : undefined);
  }

  constructor(table: Table) {
    this.#table = table;
  }

  #fields(): Field[] {
    return this.#table.columns.map(([name, vector]) => [name, typeOf(vector)]);
  }

  #firstRows(maxRows: number): TablePreview {
    const { columns, length } = this.#table;
    const readers = columns.map(([, vector]) => readerOf(vector));
    const rows = Array.from({ length: Math.min(maxRows, length) }, (_, row) =>
      readers.map((read) => read(row)),
    );
    return { columns: this.columns, rows: copier()(rows), more: length > maxRows };
  }

  /** The names of the columns. */
  get columns(): string[] {
    return namesOf(this.#table);
  }

  /** Each column's name and type, such as `["userId", "int"]`. */
  get dtypes(): [string, string][] {
    return this.#fields().map(([name, type]) => [name, shortName(type)]);
  }

  /** The number of rows. */
  count(): number {
    return this.#table.length;
  }

  /** Whether there are no rows. */
  isEmpty(): boolean {
    return this.#table.length === 0;
  }

  /** All the rows, as a new array of plain objects. */
  collect<R = Row>(): R[] {
    return this.take(this.#table.length);
  }

  /** The first `count` rows. */
  take<R = Row>(count: number): R[] {
    const makeRow = rowMaker(this.#table);
    const length = Math.min(checkCount("take", count), this.#table.length);
    return Array.from({ length }, (_, row) => makeRow(row) as R);
  }

  /** The first row. */
  first<R = Row>(): R {
    if (this.isEmpty()) throw new UserError("first needs at least one row, but the DataFrame is empty.");
    return this.take<R>(1)[0];
  }

  /** The first row or, given a count, an array of the first rows. */
  head<R = Row>(): R;
  head<R = Row>(count: number): R[];
  head<R = Row>(count?: number): R | R[] {
    return count === undefined ? this.first<R>() : this.take<R>(count);
  }

  /** Shows the first `n` rows as a table. `truncate` is accepted, as in Spark, and has no effect. */
  show(n: number | { n?: number; truncate?: boolean } = 20, _truncate?: unknown): void {
    const count = typeof n === "object" ? readOptions("show", n, { n: 20, truncate: true }).n : n;
    this.#table.host.showTable(this.#firstRows(checkCount("show", count)));
  }

  /** Prints the name and type of each column. */
  printSchema(): void {
    this.#table.host.print(["root", ...schemaLines(this.#fields())].join("\n"));
  }

  /** Gives this DataFrame: its rows are always in memory here. */
  cache(): this {
    return this;
  }

  /** The same as `cache`. */
  persist(_storageLevel?: unknown): this {
    return this;
  }

  /** Has no effect here. */
  unpersist(): this {
    return this;
  }

  get [Symbol.toStringTag](): string {
    return "DataFrame";
  }

  [preview](maxRows: number) {
    return { title: `DataFrame of ${counted(this.#table.length, "row")}`, table: this.#firstRows(maxRows) };
  }
}
