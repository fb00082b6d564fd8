import type { Dataset } from "../../data/dataset.ts";
import { FEEDBACK_NAMES } from "../../data/facts.ts";
import type { Bar, Summary, TailPoint } from "../../data/summary.ts";
import type { Chart } from "../../notebook/chart.ts";

export function summaryCharts(feedback: Dataset["feedback"], summary: Summary): Chart[] {
  const rows = feedback === "counts" ? "Pairs" : FEEDBACK_NAMES[feedback];
  const bars = (bars: readonly Bar[]) => ({
    yLabel: `Number of ${rows.toLowerCase()}`,
    series: [{ name: rows, points: bars.map(({ label, count }) => ({ x: label, y: count })) }],
  });
  const tail = (of: string, others: string, points: readonly TailPoint[]): Chart => ({
    kind: "line",
    title: `The long tail of ${of}s`,
    xLabel: `${of === "user" ? "Users" : "Items"}, busiest first (rank)`,
    yLabel: `${others} (log scale)`,
    yScale: "log",
    series: [
      { name: `${others} for each ${of}`, points: points.map(({ rank, count }) => ({ x: rank, y: count })) },
    ],
  });
  const { histogram, timeline } = summary;
  const value = feedback === "counts" ? "Count" : "Rating";
  const charts: (Chart | false | null)[] = [
    feedback !== "clicks" && {
      kind: histogram.length > 5 ? "histogram" : "bar",
      title: `How often each ${value.toLowerCase()} occurs`,
      xLabel: value,
      ...bars(histogram),
    },
    timeline && {
      kind: timeline.bars.length > 5 ? "histogram" : "bar",
      title: `${rows} over time`,
      xLabel: `${timeline.period[0].toUpperCase()}${timeline.period.slice(1)} (UTC)`,
      ...bars(timeline.bars),
    },
    tail("user", "Items", summary.userTail),
    tail("item", "Users", summary.itemTail),
  ];
  return charts.filter((chart) => chart !== false && chart !== null);
}
