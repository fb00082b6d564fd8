/** Whole numbers in full; others to six decimals, which is as far as an RMSE is worth reading. */
export function formatFigure(value: number): string {
  if (Number.isInteger(value) || !Number.isFinite(value)) return String(value);
  return Math.abs(value) < 1e-4 ? value.toPrecision(3) : String(Number(value.toFixed(6)));
}

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });

export function formatTick(value: number): string {
  return Math.abs(value) >= 10_000 ? compact.format(value) : String(Number(value.toPrecision(6)));
}

/** Gives every tick of an axis as many decimals as any of them needs: 0.9, 1.0, 1.1. */
export function evenTicks(ticks: readonly number[]): (value: number) => string {
  const texts = ticks.map(formatTick);
  if (texts.some((text) => /[a-z]/i.test(text))) return formatTick;
  const decimals = Math.max(...texts.map((text) => text.split(".")[1]?.length ?? 0));
  return (value) => value.toFixed(decimals);
}
