import { rangeOf } from "./range.ts";

/** Ratings over time, in UTC. */
export interface Timeline {
  readonly first: number;
  readonly last: number;
  readonly period: "hour" | "day" | "month" | "year";
  readonly bars: readonly { readonly label: string; readonly count: number }[];
}

const HOUR = 3600;
const DAY = 24 * HOUR;

/** The finest period that gives no more than about 70 bars, and how much of an ISO date names one. */
const PERIODS = [
  { period: "hour", span: 3 * DAY, step: HOUR, letters: 16 },
  { period: "day", span: 70 * DAY, step: DAY, letters: 10 },
  { period: "month", span: 6 * 365 * DAY, step: DAY, letters: 7 },
  { period: "year", span: Number.POSITIVE_INFINITY, step: DAY, letters: 4 },
] as const;
/** A stray time thousands of years off must not make the chart endless: it joins the first or last bar. */
const [EARLIEST, LATEST] = [Date.UTC(1900, 0) / 1000, Date.UTC(2100, 0) / 1000];

export const isoDay = (seconds: number): string => new Date(seconds * 1000).toISOString().replace(/T.*/, "");

export function timelineOf(times: ArrayLike<number>): Timeline {
  const [first, last] = rangeOf(times);
  const clamp = (time: number) => Math.min(LATEST, Math.max(EARLIEST, time));
  const { period, step, letters } = PERIODS.find(({ span }) => last - first <= span) ?? PERIODS[3];
  const origin = Math.floor(clamp(first) / step);
  const counts = new Int32Array(Math.floor(clamp(last) / step) - origin + 1);
  for (let row = 0; row < times.length; row++) counts[Math.floor(clamp(times[row]) / step) - origin]++;

  const bars = new Map<string, number>();
  counts.forEach((count, index) => {
    const label = new Date((origin + index) * step * 1000).toISOString().slice(0, letters).replace("T", " ");
    bars.set(label, (bars.get(label) ?? 0) + count);
  });
  return { first, last, period, bars: Array.from(bars, ([label, count]) => ({ label, count })) };
}
