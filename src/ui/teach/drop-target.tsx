import { type DragEvent, type ReactNode, useState } from "react";
import type { GivenFile } from "../../workers/reader.ts";
import { Notice } from "../controls/notice.tsx";
import "../data/data.css";
import { useDrop } from "../data/use-drop.ts";
import { useListing } from "../data/use-listing.ts";
import "./teach.css";

interface DropTargetProps {
  readonly label: string;
  readonly onFiles: (files: GivenFile[]) => void;
  readonly children: ReactNode;
}

/** A box that takes the files dropped on it, for a page that has several. */
export function DropTarget({ label, onFiles, children }: DropTargetProps) {
  const [hovering, setHovering] = useState(false);
  const listing = useListing(onFiles);
  // A near miss must not make the browser leave to show the file.
  useDrop(() => {});
  function drop({ dataTransfer }: DragEvent) {
    setHovering(false);
    if (dataTransfer.types.includes("Files")) listing.take(dataTransfer);
  }
  return (
    <section
      className={hovering ? "drop-target hovering" : "drop-target"}
      aria-label={label}
      onDragOver={() => setHovering(true)}
      onDragLeave={() => setHovering(false)}
      onDrop={drop}
    >
      {children}
      {listing.isError && (
        <Notice tone="bad">What was dropped could not be opened. Try choosing it instead.</Notice>
      )}
    </section>
  );
}
