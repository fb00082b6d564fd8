import Papa from "papaparse";

export type CsvCell = string | number | boolean | null | undefined;

const CSV_TYPE = "text/csv;charset=utf-8";

/** What a spreadsheet would run as a formula. A negative number is harmless, even as text. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[=+\-@]|[\t\r])/;

/**
 * A table as CSV. Text is always quoted and numbers never are, so a reader can tell "007" from 7, and text
 * that a spreadsheet would run gets an apostrophe in front.
 */
export function writeCsv(header: readonly string[], rows: Iterable<readonly CsvCell[]>): string {
  return csvOf([header, ...rows], FORMULA);
}

/** For a file that Factorlab itself reads back, where an apostrophe would become part of an id or a title. */
export function exactCsvBlob(header: readonly string[], rows: Iterable<readonly CsvCell[]>): Blob {
  return new Blob([csvOf([header, ...rows], false)], { type: CSV_TYPE });
}

function csvOf(table: readonly (readonly CsvCell[])[], escapeFormulae: RegExp | false): string {
  const quotes = (cell: unknown) => typeof cell === "string";
  return `${Papa.unparse(
    table.map((row) => [...row]),
    { quotes, escapeFormulae },
  )}\r\n`;
}

/** `writeCsv` as a file to download. Its byte-order mark is what makes Excel read UTF-8. */
export function csvBlob(header: readonly string[], rows: Iterable<readonly CsvCell[]>): Blob {
  return new Blob(["\ufeff", writeCsv(header, rows)], { type: CSV_TYPE });
}
