const COLOURS = 7;
const LEVEL_DASHES = ["7 4", "2 3", "10 3 2 3"];

export const SERIES_DASH = "5 4";
export const LEVEL_COLOUR = "var(--muted)";

export const seriesColour = (index: number): string => `var(--series-${(index % COLOURS) + 1})`;
export const levelDash = (index: number): string => LEVEL_DASHES[index % LEVEL_DASHES.length];
