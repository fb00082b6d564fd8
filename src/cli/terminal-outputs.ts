import { formatWithOptions } from "node:util";
import type { Progress } from "../models/compute.ts";
import type { Chart } from "../notebook/chart.ts";
import { display } from "../notebook/show/display.ts";
import type { Output, TableOutput, ValueNode } from "../notebook/show/output.ts";
import type { OutputSink } from "../notebook/show/output-sink.ts";
import { isPreviewable } from "../notebook/show/value-text.ts";

const IN_FULL = { depth: 8, maxArrayLength: null, maxStringLength: null };
const CLEAR_LINE = "\r\u001b[K";

/** What a script shows, as text: results on standard output, and notes and progress on standard error. */
export const terminalOutputs: OutputSink = {
  add(output) {
    (output.kind === "note" ? console.error : console.log)(textOf(output));
  },
  log(values, level) {
    const readable = values.map((value) => (isPreviewable(value) ? textOf(display(value)) : value));
    (level === "warning" ? console.error : console.log)(formatWithOptions(IN_FULL, ...readable));
  },
  progress({ label, done, total }: Progress) {
    if (process.stderr.isTTY)
      process.stderr.write(done < total ? `${CLEAR_LINE}${label} ${done} of ${total}` : CLEAR_LINE);
  },
};

function textOf(output: Output): string {
  if (output.kind === "table") return tableText(output);
  if (output.kind === "chart") return chartText(output.chart);
  return output.kind === "tree" ? treeLines(output.node).join("\n") : output.text;
}

function treeLines({ key, summary, children }: ValueNode): string[] {
  return [
    key === null ? summary : `${key}: ${summary}`,
    ...children.flatMap(treeLines).map((line) => `  ${line}`),
  ];
}

function tableText({ title, columns, rows, more }: Omit<TableOutput, "kind">): string {
  const all = [columns.map(({ name }) => name), ...rows];
  const widths = columns.map((_, column) => Math.max(...all.map((row) => row[column].length)));
  const pad = (text: string, column: number) =>
    columns[column].numeric ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  const lines = all.map((row) => row.map(pad).join("  ").trimEnd());
  return [
    ...(title ? [title] : []),
    ...lines,
    ...(more ? [`(only the first ${rows.length} rows)`] : []),
  ].join("\n");
}

function chartText({ title, xLabel, yLabel, series, levels = [] }: Chart): string {
  const rows = [
    ...series.flatMap(({ name, points }) => points.map(({ x, y }) => [name, String(x), String(y)])),
    ...levels.map(({ name, y }) => [name, "", String(y)]),
  ];
  return tableText({
    title,
    columns: ["Series", xLabel, yLabel].map((name) => ({ name, numeric: false })),
    rows,
    more: false,
  });
}
