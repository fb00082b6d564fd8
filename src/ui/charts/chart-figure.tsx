import { lazy, memo, Suspense, useDeferredValue, useState } from "react";
import type { Chart, ChartPoint } from "../../notebook/chart.ts";
import { DataTable } from "../controls/data-table.tsx";
import { chartRows } from "./chart-rows.ts";
import "./charts.css";
import { formatFigure } from "./format-number.ts";
import { LEVEL_COLOUR, levelDash, seriesColour, seriesDash } from "./palette.ts";

const ChartPlot = memo(lazy(() => import("./chart-plot.tsx")));

/** Longer tables are built only when someone opens them. */
const MOST_EAGER_ROWS = 100;

/** A chart with its title, its legend and its numbers as a table. */
export function ChartFigure({ chart }: { readonly chart: Chart }) {
  const [opened, setOpened] = useState(false);
  // Drawing is the page's longest job, so it is done apart from the rest, and yields to typing.
  const drawn = useDeferredValue<Chart | null>(chart, null);
  const space = <div className="chart-plot" aria-busy />;
  const short = chart.series.every(({ points }) => points.length <= MOST_EAGER_ROWS);
  return (
    <figure className="chart" aria-label={chart.title}>
      <figcaption>{chart.title}</figcaption>
      <Legend chart={chart} />
      <Suspense fallback={space}>{drawn ? <ChartPlot chart={drawn} /> : space}</Suspense>
      <details onToggle={() => setOpened(true)}>
        <summary>Show the numbers</summary>
        {(short || opened) && <Numbers chart={chart} />}
      </details>
    </figure>
  );
}

function Legend({ chart }: { readonly chart: Chart }) {
  return (
    <ul className="chart-legend" aria-label="Legend">
      {chart.series.map((series, index) => (
        <li key={`series-${index}`}>
          <Swatch
            colour={seriesColour(series.colour ?? index)}
            dash={seriesDash(series)}
            ringed={series.ringed}
            thick={chart.kind !== "line"}
          />
          {series.name}
        </li>
      ))}
      {chart.levels?.map(({ name }, index) => (
        <li key={`level-${index}`}>
          <Swatch colour={LEVEL_COLOUR} dash={levelDash(index)} />
          {name}
        </li>
      ))}
    </ul>
  );
}

function Swatch({
  colour,
  dash,
  thick,
  ringed,
}: {
  readonly colour: string;
  readonly dash?: string;
  readonly thick?: boolean;
  readonly ringed?: boolean;
}) {
  const width = thick ? 10 : 24;
  return (
    <svg width={width} height={10} aria-hidden="true">
      <line x2={width} y1={5} y2={5} stroke={colour} strokeWidth={thick ? 10 : 2} strokeDasharray={dash} />
      {ringed && <circle cx={12} cy={5} r={4} fill="var(--paper)" stroke={colour} strokeWidth={2} />}
    </svg>
  );
}

function Numbers({ chart }: { readonly chart: Chart }) {
  const rows = chartRows(chart);
  const levels = chart.levels ?? [];
  return (
    <DataTable
      label={chart.title}
      columns={[
        { name: chart.xLabel, numeric: typeof rows[0]?.x === "number" },
        ...[...chart.series, ...levels].map(({ name }) => ({ name, numeric: true })),
      ]}
      rows={rows.map(({ x, points }) => [
        typeof x === "number" ? formatFigure(x) : x,
        ...chart.series.map((_, index) => formatPoint(points[index])),
        ...levels.map(({ y }) => formatFigure(y)),
      ])}
    />
  );
}

function formatPoint(point: ChartPoint | undefined): string {
  if (!point || Number.isNaN(point.y)) return "";
  return formatFigure(point.y) + (point.error ? ` ± ${formatFigure(point.error)}` : "");
}
