import type { ChartSeries } from "../../notebook/chart.ts";

const COLOURS = 7;
const LEVEL_DASHES = ["7 4", "2 3", "10 3 2 3", "18 4", "1 7", "8 3 2 3 2 3", "4 9"];

export const LEVEL_COLOUR = "var(--muted)";

export const seriesColour = (index: number): string => `var(--series-${(index % COLOURS) + 1})`;
export const seriesDash = ({ dashed, ringed }: ChartSeries) => (ringed ? "2 6" : dashed ? "5 4" : undefined);
export const levelDash = (index: number): string => LEVEL_DASHES[index % LEVEL_DASHES.length];
