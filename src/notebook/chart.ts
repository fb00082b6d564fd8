export interface ChartPoint {
  /** Text makes the axis a list of categories. */
  readonly x: number | string;
  readonly y: number;
  /** Half the length of an error bar. */
  readonly error?: number;
}

export interface ChartSeries {
  readonly name: string;
  readonly points: readonly ChartPoint[];
  readonly dashed?: boolean;
  /** Its place in the palette, from 0, so that related series can share a colour. */
  readonly colour?: number;
  /** Prints each value of a short line beside its point. */
  readonly labelled?: boolean;
  /** Drawn as rings on a dotted line, so that a series with the same values still shows beneath it. */
  readonly ringed?: boolean;
}

/** A chart as plain data. A histogram is a bar chart whose bars touch. */
export interface Chart {
  readonly kind: "line" | "bar" | "scatter" | "histogram";
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly xScale?: "linear" | "log";
  readonly yScale?: "linear" | "log";
  readonly series: readonly ChartSeries[];
  /** Level lines to compare with, such as a baseline's error. */
  readonly levels?: readonly { readonly name: string; readonly y: number }[];
}
