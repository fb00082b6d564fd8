import type { Dataset } from "./dataset.ts";
import type { Summary } from "./summary.ts";
import { isoDay } from "./timeline.ts";
import { formatNumber } from "./wording.ts";

export interface Fact {
  readonly label: string;
  readonly value: string;
}

export const FEEDBACK_NAMES = { ratings: "Ratings", counts: "Counts", clicks: "Clicks" } as const;

/** The headline figures of a data set, worded once for the page and the command. */
export function factsOf(
  { feedback, movies, readyTestStart }: Omit<Dataset, "ratings">,
  summary: Summary,
): Fact[] {
  const { ratings, timeline } = summary;
  const facts = {
    [FEEDBACK_NAMES[feedback]]: formatNumber(ratings),
    Users: formatNumber(summary.users),
    Items: formatNumber(summary.items),
    Titles: movies.length > 0 ? formatNumber(movies.length) : "none",
    Range: `${formatNumber(summary.min)} to ${formatNumber(summary.max)}`,
    Mean: formatNumber(Number(summary.mean.toFixed(3))),
    Density: `${formatNumber(Number((100 * summary.density).toPrecision(3)))}%`,
    Times: timeline ? [...new Set([timeline.first, timeline.last].map(isoDay))].join(" to ") : "none",
    ...(readyTestStart !== null && {
      "Ready split": `${formatNumber(readyTestStart)} training, ${formatNumber(ratings - readyTestStart)} test`,
    }),
  };
  return Object.entries(facts).map(([label, value]) => ({ label, value }));
}
