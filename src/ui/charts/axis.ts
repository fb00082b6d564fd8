export interface Axis {
  readonly scale: "linear" | "log";
  readonly domain: [number, number];
  readonly ticks: number[];
}

const WANTED_TICKS = 5;

/** Round ends and ticks that cover the values. A log scale gives way to a linear one at 0 or below. */
export function axisFor(values: readonly number[], scale: "linear" | "log" = "linear"): Axis {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return linearAxis(0, 1);
  const low = finite.reduce((a, b) => Math.min(a, b));
  const high = finite.reduce((a, b) => Math.max(a, b));
  if (scale === "log" && low > 0) return logAxis(low, high);
  const margin = low === high ? Math.abs(low) / 20 || 1 : 0;
  return linearAxis(low - margin, high + margin);
}

function linearAxis(low: number, high: number): Axis {
  const rough = (high - low) / WANTED_TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough * 0.8) ?? 10);
  const ticks = steps(Math.floor(low / step), Math.ceil(high / step), (i) => i * step);
  return { scale: "linear", domain: [ticks[0], ticks[ticks.length - 1]], ticks };
}

function logAxis(low: number, high: number): Axis {
  const first = Math.floor(Math.log10(low));
  const ticks = steps(first, Math.max(first + 1, Math.ceil(Math.log10(high))), (i) => 10 ** i);
  return { scale: "log", domain: [ticks[0], ticks[ticks.length - 1]], ticks };
}

function steps(first: number, last: number, valueAt: (step: number) => number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => Number(valueAt(first + i).toPrecision(12)));
}
