import { useEffectEvent, useLayoutEffect, useState } from "react";

/** Takes files dropped anywhere on the page: a near miss would make the browser leave to show the file. */
export function useDrop(onDrop: (transfer: DataTransfer) => void): boolean {
  const [hovering, setHovering] = useState(false);
  const handle = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setHovering(event.type === "dragover");
    if (event.type === "drop") onDrop(event.dataTransfer);
  });
  // Before the page is drawn, so that no drop comes too early.
  useLayoutEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, (event) => handle(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return hovering;
}
