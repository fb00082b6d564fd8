import { Notice } from "../controls/notice.tsx";
import { exportWork } from "./export-work.ts";
import { useWork } from "./use-work.ts";

const CAUSES = {
  full: "This browser's storage is full, so your latest work is not saved. Deleting a data set frees some.",
  forbidden: "This browser does not let the page store anything, so your work is not saved.",
  outdated: "A newer Factorlab is open in another tab, so this one can no longer save.",
};

export function SaveStatus() {
  const { state } = useWork();
  if (state === "saved" || state === "saving")
    return <span className="muted small">{state === "saved" ? "Saved" : "Saving…"}</span>;
  return <span className="badge bad">Not saved</span>;
}

export function SaveWarning() {
  const { state, entries } = useWork();
  if (state === "saved" || state === "saving") return null;
  return (
    <Notice tone="bad">
      <p>
        {CAUSES[state]} You can keep working; download your work before you leave, and import it next time.
      </p>
      <button type="button" onClick={() => exportWork(entries.values())}>
        Download my work
      </button>
    </Notice>
  );
}
