import type { Chart, ChartPoint } from "../../notebook/chart.ts";

export interface ChartRow {
  readonly x: number | string;
  /** One for each series; missing where a series has no point at this x. */
  readonly points: (ChartPoint | undefined)[];
}

/** The series side by side. Points of one series that share an x get a row each. */
export function chartRows(chart: Chart): ChartRow[] {
  const rowsAt = new Map<number | string, ChartRow[]>();
  chart.series.forEach((series, column) => {
    const used = new Map<number | string, number>();
    for (const point of series.points) {
      const rows = rowsAt.get(point.x) ?? [];
      const index = used.get(point.x) ?? 0;
      rows[index] ??= { x: point.x, points: [] };
      rows[index].points[column] = point;
      rowsAt.set(point.x, rows);
      used.set(point.x, index + 1);
    }
  });
  const rows = [...rowsAt.values()].flat();
  return rows.every(({ x }) => typeof x === "number") ? rows.sort((a, b) => Number(a.x) - Number(b.x)) : rows;
}
