import { useMemo } from "react";
import { courseFiles, labFile } from "../../notebook/course.ts";
import type { Lab } from "../../notebook/lab.ts";
import type { GivenFile } from "../../workers/reader.ts";
import { FileButton } from "../data/file-button.tsx";
import { useActiveDataset } from "../data/use-active-dataset.ts";
import { HandInSection } from "../hand-in/hand-in-section.tsx";
import { NotebookView } from "../notebook/notebook-view.tsx";
import { DropTarget } from "./drop-target.tsx";
import { LabCheck } from "./lab-check.tsx";
import type { LabFile } from "./read-lab-file.ts";
import { TrialWork } from "./trial-work.tsx";

interface LabTrialProps {
  readonly file: LabFile;
  readonly onFiles: (files: GivenFile[]) => void;
  readonly onClose: () => void;
}

/** A lab file's faults, and then the lab just as a built site would give it to a student. */
export default function LabTrial({ file: { name, lab }, onFiles, onClose }: LabTrialProps) {
  const dataset = useActiveDataset().data;
  const published: Lab = useMemo(() => JSON.parse(courseFiles([lab]).get(labFile(lab.id)) ?? ""), [lab]);
  return (
    <>
      <div className="trial-bar">
        <DropTarget label="Trial" onFiles={onFiles}>
          <p>
            You are trying <strong>{name}</strong> as a student. What you write here is kept apart from your
            own work. After an edit, drop the file here again.
          </p>
          {dataset && <LabCheck lab={lab} dataset={dataset} />}
          <div className="row">
            <FileButton onFiles={onFiles}>Choose a lab file</FileButton>
            <button type="button" onClick={onClose}>
              End the trial
            </button>
          </div>
        </DropTarget>
      </div>
      <TrialWork>
        <NotebookView key={lab.version} lab={published}>
          <HandInSection />
        </NotebookView>
      </TrialWork>
    </>
  );
}
