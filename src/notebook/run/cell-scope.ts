import { createScope } from "../../spark/index.ts";
import { tableOutput } from "../show/display.ts";
import type { OutputSink } from "../show/output-sink.ts";
import { createPlot } from "../show/plot.ts";
import { createTable } from "../show/table.ts";
import type * as Names from "./cell-names.ts";
import { notApplicable } from "./not-applicable.ts";
import type { RunnerSetting } from "./runner.ts";

type NotebookScope = Pick<typeof Names, "plot" | "table" | "console" | "notApplicable">;
type Log = (...values: unknown[]) => void;

/** Every name that cells can use. `sink` gives the outputs of whichever cell is running. */
export function cellScope(
  { dataset, text, profile, compute }: RunnerSetting,
  sink: () => OutputSink,
): Map<string, unknown> {
  const log: Log = (...values) => sink().log(values);
  const note = (text: string) => sink().add({ kind: "note", text });
  const table = createTable((output) => sink().add(output));
  const warn: Log = (...values) => sink().log(values, "warning");
  const notebook: NotebookScope = {
    plot: createPlot((chart) => sink().add({ kind: "chart", chart })),
    table,
    console: { log, info: log, debug: log, warn, error: warn, table },
    notApplicable,
  };
  const library = createScope(
    {
      profile,
      compute,
      note,
      print: (text) => sink().add({ kind: "text", text }),
      showTable: (preview) => sink().add(tableOutput(preview, null)),
      progress: (progress) => sink().progress(progress),
    },
    dataset,
    text,
  );
  return new Map(Object.entries({ ...library, ...notebook }));
}
