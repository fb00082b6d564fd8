import { exercisesOf } from "../../notebook/lab.ts";
import { anchorOf, goTo } from "./cell-names.ts";
import { STATUSES } from "./exercise-status.ts";
import { useOpenNotebook } from "./use-notebook.ts";

export const headingAnchor = (line: number): string => `section-${line}`;

export function Outline() {
  const { lab, statusOf } = useOpenNotebook();
  const statuses = exercisesOf(lab).map(statusOf);
  const count = (wanted: string) => statuses.filter((status) => status === wanted).length;
  return (
    <nav className="outline" aria-label="Outline">
      <progress aria-label="Exercises solved" value={count("solved")} max={statuses.length} />
      <details open={matchMedia("(min-width: 66rem)").matches}>
        <summary>
          {count("solved")} of {statuses.length} solved
          {count("revealed") > 0 && `, ${count("revealed")} revealed`}
        </summary>
        <ul>
          {lab.blocks.map((block) => {
            if (block.kind === "heading") {
              return (
                <li key={block.line} className="outline-section">
                  <button type="button" onClick={() => goTo(headingAnchor(block.line))}>
                    {block.text}
                  </button>
                </li>
              );
            }
            if (block.kind !== "exercise") return null;
            const { label, tone, mark } = STATUSES[statusOf(block)];
            return (
              <li key={block.line}>
                <button type="button" onClick={() => goTo(anchorOf(block.id))}>
                  <span className={`outline-mark ${tone}`} role="img" aria-label={`${label}:`} title={label}>
                    {mark}
                  </span>
                  {block.title}
                </button>
              </li>
            );
          })}
        </ul>
      </details>
    </nav>
  );
}
