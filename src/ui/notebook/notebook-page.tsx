import { BLANK_NOTEBOOK } from "./blank-notebook.ts";
import { NotebookView } from "./notebook-view.tsx";

export default function NotebookPage() {
  return <NotebookView lab={BLANK_NOTEBOOK} />;
}
