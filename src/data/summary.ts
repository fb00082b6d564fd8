import { rangeOf } from "./range.ts";
import type { Ratings } from "./ratings.ts";
import { type Timeline, timelineOf } from "./timeline.ts";
import { formatNumber } from "./wording.ts";

export interface Bar {
  readonly label: string;
  readonly count: number;
}

/** The `rank`-th busiest user or item has `count` ratings. */
export interface TailPoint {
  readonly rank: number;
  readonly count: number;
}

/** What a data set's page shows. It is small, apart from one count and one mean an item. */
export interface Summary {
  readonly ratings: number;
  readonly users: number;
  readonly items: number;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  /** The share of all (user, item) pairs that have a rating. */
  readonly density: number;
  readonly histogram: readonly Bar[];
  readonly userTail: readonly TailPoint[];
  readonly itemTail: readonly TailPoint[];
  readonly timeline: Timeline | null;
  /** In the order of `itemIds`. */
  readonly itemCounts: Int32Array;
  readonly itemMeans: Float64Array;
}

const MOST_BARS = 21;
const TAIL_POINTS = 100;

function histogramOf(values: Ratings["values"], min: number, max: number): Bar[] {
  const distinct: number[] = [];
  const counts = new Int32Array(MOST_BARS + 1);
  // Remembers where each value was last found, which spares a search for nearly every row.
  const lastBar = new Uint8Array(256);
  for (let row = 0; row < values.length && distinct.length <= MOST_BARS; row++) {
    const slot = (values[row] * 10) & 255;
    if (distinct[lastBar[slot]] !== values[row]) {
      if (!distinct.includes(values[row])) distinct.push(values[row]);
      lastBar[slot] = distinct.indexOf(values[row]);
    }
    counts[lastBar[slot]]++;
  }
  if (distinct.length <= MOST_BARS) {
    return distinct
      .map((value, bar) => ({ value, count: counts[bar] }))
      .sort((a, b) => a.value - b.value)
      .map(({ value, count }) => ({ label: formatNumber(value), count }));
  }

  const edges = edgesOf(min, max);
  const binned = new Float64Array(edges.length);
  for (let row = 0; row < values.length; row++) {
    let bar = 0;
    while (bar + 2 < edges.length && values[row] >= edges[bar + 1]) bar++;
    binned[bar]++;
  }
  return edges.slice(1).map((edge, bar) => ({
    label: `${formatNumber(edges[bar])} to ${formatNumber(edge)}`,
    count: binned[bar],
  }));
}

/** Even steps for a scale. Counts are so skewed that their bars go by 1, 3, 10, 30 instead. */
function edgesOf(min: number, max: number): number[] {
  if (max <= 100) {
    const rough = (max - min) / 12;
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
    const first = Math.floor(min / step);
    return Array.from({ length: Math.ceil(max / step) - first + 1 }, (_, index) => (first + index) * step);
  }
  const steps = Array.from({ length: 40 }, (_, index) => (index % 2 ? 3 : 1) * 10 ** (index >> 1));
  return [min, ...steps.filter((edge) => edge > min && edge < max), max];
}

function countsOf(codes: Int32Array, size: number): Int32Array {
  const counts = new Int32Array(size);
  for (let row = 0; row < codes.length; row++) counts[codes[row]]++;
  return counts;
}

function tailOf(counts: Int32Array): TailPoint[] {
  const ascending = counts.toSorted();
  const steps = Array.from(
    { length: TAIL_POINTS + 1 },
    (_, step) => 1 + ((counts.length - 1) * step ** 2) / TAIL_POINTS ** 2,
  );
  return Array.from(new Set(steps.map(Math.round)), (rank) => ({
    rank,
    count: ascending[counts.length - rank],
  }));
}

export function summarise({ users, items, values, timestamps, userIds, itemIds }: Ratings): Summary {
  const itemCounts = countsOf(items, itemIds.length);
  const itemSums = new Float64Array(itemIds.length);
  for (let row = 0; row < values.length; row++) itemSums[items[row]] += values[row];
  const [min, max] = rangeOf(values);
  return {
    ratings: values.length,
    users: userIds.length,
    items: itemIds.length,
    min,
    max,
    mean: itemSums.reduce((sum, itemSum) => sum + itemSum, 0) / values.length,
    density: values.length / (userIds.length * itemIds.length),
    histogram: histogramOf(values, min, max),
    userTail: tailOf(countsOf(users, userIds.length)),
    itemTail: tailOf(itemCounts),
    timeline: timestamps ? timelineOf(timestamps) : null,
    itemCounts,
    itemMeans: itemSums.map((sum, item) => sum / itemCounts[item]),
  };
}
