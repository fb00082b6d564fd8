import { type FormEvent, useState } from "react";
import { counted } from "../../data/wording.ts";
import { Notice } from "../controls/notice.tsx";
import { Page } from "../controls/page.tsx";
import { Working } from "../data/working.tsx";
import { DataInput, LabInput, SubmissionsInput } from "./inputs.tsx";
import "./mark.css";
import { OtherDataNotice } from "./other-data-notice.tsx";
import { Results } from "./results.tsx";
import { useDataToMark, useLabToMark, useMarking, useSubmissions } from "./use-marking.ts";

const DEFAULT_SECONDS = 10;

export default function MarkPage() {
  const handedIn = useSubmissions();
  const { submissions } = handedIn;
  const labToMark = useLabToMark(submissions);
  const data = useDataToMark();
  const [seconds, setSeconds] = useState(String(DEFAULT_SECONDS));
  const marking = useMarking(labToMark.lab, data.dataset, submissions, Number(seconds));
  const { marked } = marking;
  const isReady = Boolean(labToMark.lab && data.dataset && submissions.length > 0 && !handedIn.isPending);
  const isOutdated =
    marked &&
    submissions.length > 0 &&
    (marked.submissions !== submissions ||
      marked.sheet.scheme.lab.version !== labToMark.lab?.version ||
      marked.data.fingerprint !== data.dataset?.fingerprint);
  function start(event: FormEvent) {
    event.preventDefault();
    if (isReady && !marking.isPending) marking.mutate();
  }
  return (
    <Page
      title="Mark submissions"
      lede="Every answer is run again here, each student's in a sandbox of their own. Nothing leaves your browser."
      wide
    >
      <div className="mark-inputs">
        <SubmissionsInput {...handedIn} />
        <LabInput {...labToMark} />
        <DataInput {...data} />
      </div>
      {data.dataset && <OtherDataNotice submissions={submissions} name={data.dataset.name} />}
      <form className="mark-start" onSubmit={start}>
        <button type="submit" className="primary" aria-disabled={!isReady || marking.isPending}>
          {submissions.length > 0 ? `Mark ${counted(submissions.length, "file")}` : "Mark"}
        </button>
        <label className="row small">
          Seconds allowed for each cell
          <input
            type="number"
            required
            min={1}
            max={3600}
            value={seconds}
            onChange={({ target }) => setSeconds(target.value)}
          />
        </label>
        {marking.isPending && <Working progress={marking.progress} onCancel={marking.cancel} />}
      </form>
      {marking.error && <Notice tone="bad">{marking.error.message}</Notice>}
      {isOutdated && !marking.isPending && (
        <Notice tone="warn">
          The files have changed since the marks below were worked out. Mark again to bring them up to date.
        </Notice>
      )}
      {marked && !marking.isPending && <Results marked={marked} />}
    </Page>
  );
}
