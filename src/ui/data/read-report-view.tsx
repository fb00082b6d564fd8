import type { Dataset } from "../../data/dataset.ts";
import { describeRepeats } from "../../data/read-report.ts";
import { counted } from "../../data/wording.ts";
import { Notice } from "../controls/notice.tsx";

/** What the reader understood, left out and assumed. */
export function ReadReportView({
  dataset: { report, text },
}: {
  readonly dataset: Pick<Dataset, "report" | "text">;
}) {
  if (!report) return null;
  const sentences = [
    report.understood,
    report.skipped.length === 0 && "No rows were skipped.",
    describeRepeats(report),
    ...report.notes,
    report.titlesFile && `The titles come from ${report.titlesFile}.`,
    ...report.titleNotes,
    text.tidiedBecause,
  ];
  return (
    <>
      {report.skipped.map(({ reason, count, examples }) => (
        <Notice key={reason} tone="warn">
          <p>
            Skipped {counted(count, "row")} {reason}
            {count > examples.length ? `. The first ${examples.length}:` : ":"}
          </p>
          <ul className="skipped-lines">
            {examples.map(({ file, line, text }) => (
              <li key={`${file}:${line}`}>
                {report.files.length > 1 ? `${file}, line` : "Line"} {line}: <code>{text}</code>
              </li>
            ))}
          </ul>
        </Notice>
      ))}
      <ul className="read-notes small">
        {sentences.map((sentence, index) => sentence && <li key={index}>{sentence}</li>)}
      </ul>
    </>
  );
}
