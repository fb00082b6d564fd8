import type { Chart } from "../chart.ts";
import type { Output, TableOutput, ValueNode } from "./output.ts";

/** An output as plain text, for where there is no page. */
export function textOf(output: Output): string {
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
