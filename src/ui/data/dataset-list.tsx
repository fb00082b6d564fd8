import { Link } from "wouter";
import { SAMPLE_NAME } from "../../data/sample/name.ts";
import { counted } from "../../data/wording.ts";
import { DatasetActions } from "./dataset-actions.tsx";
import { SAMPLE_ID } from "./library.ts";
import { useLibrary } from "./use-library.ts";

export function DatasetList() {
  const entries = useLibrary().data?.entries ?? [];
  return (
    <ul className="dataset-list" aria-label="Your data sets">
      <li>
        <div className="row">
          <Link href={`/data/${SAMPLE_ID}`}>{SAMPLE_NAME}</Link>
          <span className="badge warn">Synthetic</span>
          <span className="muted small">built in</span>
        </div>
        <DatasetActions id={SAMPLE_ID} name={SAMPLE_NAME} />
      </li>
      {entries.map(({ id, name, rows, unsavedBecause }) => (
        <li key={id}>
          <div className="row">
            <Link href={`/data/${id}`}>{name}</Link>
            {unsavedBecause && <span className="badge warn">This visit only</span>}
            <span className="muted small">{counted(rows, "row")}</span>
          </div>
          <DatasetActions id={id} name={name} />
        </li>
      ))}
    </ul>
  );
}
