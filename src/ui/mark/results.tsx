import { counted, formatNumber } from "../../data/wording.ts";
import { csvBlob } from "../../data/write-csv.ts";
import { gradebookOf } from "../../notebook/marking/gradebook.ts";
import type { Sheet } from "../../notebook/marking/sheet.ts";
import { stumblesOf } from "../../notebook/marking/stumbles.ts";
import { DataTable } from "../controls/data-table.tsx";
import { download } from "../controls/download.ts";
import { Notice } from "../controls/notice.tsx";
import { FaultList } from "../teach/fault-list.tsx";
import { MarksTable } from "./marks-table.tsx";
import { numberOf } from "./number-of.ts";
import type { Marked } from "./use-marking.ts";

function downloadGradebook(sheet: Sheet): void {
  const { header, rows } = gradebookOf(sheet);
  download(`${sheet.scheme.lab.id}-marks.csv`, csvBlob(header, rows), "text/csv");
}

export function Results({ marked: { sheet, data } }: { readonly marked: Marked }) {
  const { lab, remarks, outOf, secondsPerCell } = sheet.scheme;
  const marked = sheet.rows.filter(({ marks }) => marks).length;
  return (
    <section aria-label="Results">
      <h2>Marks</h2>
      <p role="status">
        {marked} of {counted(sheet.rows.length, "file")} marked for “{lab.title}” on {data.name}, out of{" "}
        {formatNumber(outOf)}, with {secondsPerCell} s for each cell.
      </p>
      {remarks.length > 0 && (
        <Notice tone="warn">
          <p>Some exercises do not count. In the lab file:</p>
          <FaultList faults={remarks} />
        </Notice>
      )}
      <p className="row">
        <button type="button" className="primary" onClick={() => downloadGradebook(sheet)}>
          Download the marks as CSV
        </button>
        <span className="muted small">
          They are not stored. Choose a mark to see the answer and its feedback.
        </span>
      </p>
      <MarksTable sheet={sheet} />
      <Stumbles sheet={sheet} />
    </section>
  );
}

function Stumbles({ sheet }: { readonly sheet: Sheet }) {
  const { students, stumbles } = stumblesOf(sheet);
  if (students === 0) return null;
  return (
    <>
      <h2>What tripped the class</h2>
      {stumbles.length === 0 ? (
        <p>Nothing: everyone passed every exercise.</p>
      ) : (
        <DataTable
          label="What tripped the class"
          columns={[{ name: "Exercise" }, { name: "Missed by", numeric: true }, { name: "Why" }]}
          rows={stumbles.map(({ exercise, missed, causes }) => [
            `${numberOf(exercise, sheet.scheme.lab)}. ${exercise.title}`,
            `${missed} of ${students}`,
            causes.map(({ name, count }) => `${name} (${count})`).join(", "),
          ])}
        />
      )}
    </>
  );
}
