import type { Entry } from "../../storage/work/entry.ts";
import "../editor/code.css";

/** An entry to read and copy from, with any earlier versions. */
export function KeptCode({ entry }: { readonly entry: Entry }) {
  const name = entry.title ?? (entry.kind === "answer" ? entry.id : `Your own ${entry.kind} cell`);
  return (
    <section className="kept-code">
      <h3>
        {name} {entry.removed && <span className="badge">Deleted</span>}
      </h3>
      {entry.source && <pre className="code">{entry.source}</pre>}
      {entry.setAside.map(({ source }) => (
        <details key={source}>
          <summary>An earlier version</summary>
          <pre className="code">{source}</pre>
        </details>
      ))}
    </section>
  );
}

export const holdsCode = ({ source, setAside }: Entry): boolean => Boolean(source) || setAside.length > 0;
