import { UserError } from "../../data/user-error.ts";
import { preview } from "../../spark/host.ts";
import { MOST_TABLE_ROWS, tableOf, tableOutput } from "./display.ts";
import type { TableOutput } from "./output.ts";
import { isPreviewable, valueText } from "./value-text.ts";

export interface TableOptions {
  title?: string;
  /** Names for the columns, from the left. */
  columns?: readonly string[];
  /** How many rows to show: 20 by default, 200 at most. */
  rows?: number;
}

/** Shows an array of rows, an RDD or a DataFrame as a table under the cell. */
export type ShowTable = (rows: object, options?: TableOptions) => void;

export function createTable(show: (table: TableOutput) => void): ShowTable {
  return (source, { title = null, columns = [], rows = 20 } = {}) => {
    const most = Math.min(rows, MOST_TABLE_ROWS);
    const list = source instanceof Map ? [...source] : source;
    const table = Array.isArray(list)
      ? tableOf(list, most)
      : isPreviewable(list) && list[preview](most).table;
    if (!table)
      throw new UserError(`table shows an array of rows, an RDD or a DataFrame, not ${valueText(source)}.`);
    show(
      tableOutput({ ...table, columns: table.columns.map((name, index) => columns[index] ?? name) }, title),
    );
  };
}
