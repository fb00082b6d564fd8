import { useState } from "react";
import { formatNumber } from "../../data/wording.ts";
import type { Mark } from "../../notebook/marking/mark-answer.ts";
import type { Sheet, SheetRow } from "../../notebook/marking/sheet.ts";
import { causeOf } from "../../notebook/marking/stumbles.ts";
import { AnswerDialog, type Shown } from "./answer-dialog.tsx";
import { numberOf } from "./number-of.ts";

const LOOKS: Record<Mark["status"], { tone: string; sign: string }> = {
  passed: { tone: "good", sign: "✓" },
  wrong: { tone: "bad", sign: "✗" },
  stopped: { tone: "warn", sign: "∞" },
  unanswered: { tone: "", sign: "–" },
};

/** Students by exercises. */
export function MarksTable({ sheet: { scheme, rows } }: { readonly sheet: Sheet }) {
  const [shown, show] = useState<Shown | null>(null);
  const { exercises, lab } = scheme;
  const markCells = ({ handIn, marks }: SheetRow) =>
    handIn &&
    marks?.map((mark, index) => {
      const exercise = exercises[index];
      const label = `${handIn.name}, ${exercise.title}: ${mark.status === "passed" ? "Passed" : causeOf(mark)}`;
      return (
        <td key={exercise.id} className="mark">
          <button
            type="button"
            className={LOOKS[mark.status].tone}
            aria-label={label}
            title={label}
            onClick={({ currentTarget }) => show({ handIn, exercise, mark, opener: currentTarget })}
          >
            {LOOKS[mark.status].sign}
          </button>
        </td>
      );
    });
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <div className="table-scroll" tabIndex={0}>
        <table className="marks" aria-label="Marks">
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col" className="number">
                Total
              </th>
              {exercises.map((exercise) => (
                <th key={exercise.id} scope="col" className="mark" title={exercise.title}>
                  {numberOf(exercise, lab)}
                </th>
              ))}
              <th scope="col">Notes</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                <th scope="row" title={row.file}>
                  <bdi>{row.handIn?.name ?? row.file}</bdi>{" "}
                  {row.handIn?.studentId && <bdi className="muted">({row.handIn.studentId})</bdi>}
                </th>
                <td className="number">{row.total !== undefined && formatNumber(row.total)}</td>
                {markCells(row)}
                <td className="notes" colSpan={row.marks ? 1 : exercises.length + 1}>
                  {row.notes.map(({ label, text }) => (
                    <div key={text}>
                      <strong>{label}:</strong> {text}
                    </div>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="muted small">✓ passed · ✗ did not pass · ∞ did not finish · – not answered</p>
      {shown && <AnswerDialog shown={shown} onClose={() => show(null)} />}
    </>
  );
}
