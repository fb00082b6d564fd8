import type { Dataset } from "../../data/dataset.ts";
import { factsOf } from "../../data/facts.ts";
import type { Summary } from "../../data/summary.ts";

export function Facts({
  dataset,
  summary,
}: {
  readonly dataset: Omit<Dataset, "ratings">;
  readonly summary: Summary;
}) {
  return (
    <dl className="facts">
      {factsOf(dataset, summary).map(({ label, value }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
