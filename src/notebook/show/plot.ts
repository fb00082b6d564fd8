import { UserError } from "../../data/user-error.ts";
import type { Chart, ChartPoint, ChartSeries } from "../chart.ts";
import { cutShort, isList, valueText } from "./value-text.ts";

/** `[x, y]`, or `[x, y, error]` for an error bar. An x that is text names a category. */
export type Point = readonly [x: number | string, y: number, error?: number];

interface Labels {
  title?: string;
  /** The title of the horizontal axis, with its unit. */
  x?: string;
  /** The title of the vertical axis, with its unit. */
  y?: string;
  yScale?: "linear" | "log";
}

export interface PlotOptions extends Labels {
  /** The points of each series under its name, as in `{ ALS: [[5, 0.92], [10, 0.91]] }`. */
  series: Readonly<Record<string, readonly Point[]>>;
  /** Level lines to compare with, as in `{ Baseline: 1.04 }`. */
  levels?: Readonly<Record<string, number>>;
  xScale?: "linear" | "log";
}

export interface HistogramOptions extends Labels {
  values: ArrayLike<number>;
  /** How many bars. By default there is one for each value if there are 20 or fewer, and otherwise 20. */
  bins?: number;
}

/** Draws a chart under the cell. */
export interface Plot {
  line(options: PlotOptions): void;
  bar(options: PlotOptions): void;
  scatter(options: PlotOptions): void;
  histogram(options: HistogramOptions): void;
}

const MOST_POINTS = 5000;
const MOST_SERIES = 12;
const MOST_BINS = 200;
const DEFAULT_BINS = 20;
const LABELS = ["title", "x", "y", "yScale"];

export function createPlot(draw: (chart: Chart) => void): Plot {
  return {
    line: (options) => draw(chartOf("line", options)),
    bar: (options) => draw(chartOf("bar", options)),
    scatter: (options) => draw(chartOf("scatter", options)),
    histogram(options) {
      checkNames("histogram", options, ["values", "bins", ...LABELS]);
      const { values, bins, x = "Value", y = "Count", ...labels } = options;
      draw(chartOf("histogram", { ...labels, x, y, series: { [y]: countsOf(values, bins) } }));
    },
  };
}

function checkNames(kind: string, options: object, known: readonly string[]): void {
  const isOptions = typeof options === "object" && options !== null && !Array.isArray(options);
  const unknown = isOptions ? Object.keys(options).find((name) => !known.includes(name)) : undefined;
  if (isOptions && unknown === undefined) return;
  throw new UserError(
    `plot.${kind} takes one object with ${known.join(", ")}${unknown ? `; it has no “${unknown}”` : ""}.`,
  );
}

const label = (text: unknown): string => cutShort(String(text), 200);

function chartOf(kind: Chart["kind"], options: PlotOptions): Chart {
  checkNames(kind, options, ["series", "levels", "xScale", ...LABELS]);
  const { x = "x", y = "y", title = `${y} against ${x}` } = options;
  const named = Array.isArray(options.series) ? [] : Object.entries(options.series ?? {});
  const levels = Object.entries(options.levels ?? {});
  if (named.length === 0)
    throw new UserError(`plot.${kind} needs named points, as in series: { RMSE: [[5, 0.92], [10, 0.91]] }.`);
  if (named.length + levels.length > MOST_SERIES)
    throw new UserError(`A chart can have ${MOST_SERIES} series and levels at most.`);
  const unusable = levels.find(([, level]) => !Number.isFinite(level));
  if (unusable)
    throw new UserError(`The level “${unusable[0]}” must be a number, not ${valueText(unusable[1])}.`);
  return {
    kind,
    title: label(title),
    xLabel: label(x),
    yLabel: label(y),
    xScale: options.xScale === "log" ? "log" : "linear",
    yScale: options.yScale === "log" ? "log" : "linear",
    series: named.map(([name, points]) => seriesOf(name, points)),
    levels: levels.map(([name, level]) => ({ name: label(name), y: level })),
  };
}

function seriesOf(name: string, points: readonly Point[]): ChartSeries {
  if (!Array.isArray(points)) {
    throw new UserError(
      `The series “${name}” must be an array of [x, y], not ${valueText(points)}. An RDD needs .collect().`,
    );
  }
  if (points.length > MOST_POINTS) {
    throw new UserError(
      `The series “${name}” has ${points.length} points, and a chart takes ${MOST_POINTS} at most. Draw a sample.`,
    );
  }
  const pointOf = (point: Point): ChartPoint => {
    const [x, y, error] = Array.isArray(point) ? point : [];
    if ((typeof x !== "string" && !Number.isFinite(x)) || typeof y !== "number") {
      throw new UserError(
        `Each point of “${name}” must be [x, y] with a number as y, but one is ${valueText(point)}.`,
      );
    }
    return { x: typeof x === "number" ? x : label(x), y, ...(Number.isFinite(error) && { error }) };
  };
  return { name: label(name), points: Array.from(points, pointOf) };
}

function countsOf(list: ArrayLike<number>, bins: number | undefined): Point[] {
  const values = isList(list) ? Array.from<number>(list) : [];
  if (values.length === 0 || !values.every(Number.isFinite)) {
    throw new UserError(
      `A histogram needs an array of numbers with no NaN as its values, not ${valueText(list)}.`,
    );
  }
  if (bins !== undefined && !(Number.isInteger(bins) && bins >= 1 && bins <= MOST_BINS)) {
    throw new UserError(`bins must be a whole number from 1 to ${MOST_BINS}, not ${valueText(bins)}.`);
  }
  const tally = new Map<number, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  const distinct = [...tally].sort(([a], [b]) => a - b);
  if (distinct.length <= (bins === undefined ? DEFAULT_BINS : 1)) return distinct;

  const counts = Array.from({ length: bins ?? DEFAULT_BINS }, () => 0);
  const low = distinct[0][0];
  const width = (distinct[distinct.length - 1][0] - low) / counts.length;
  for (const [value, count] of distinct)
    counts[Math.min(counts.length - 1, Math.floor((value - low) / width))] += count;
  const decimals = Math.min(20, Math.max(0, 1 - Math.floor(Math.log10(width))));
  const edge = (bin: number) => Number((low + bin * width).toFixed(decimals));
  return counts.map((count, bin) => [`${edge(bin)} to ${edge(bin + 1)}`, count]);
}
