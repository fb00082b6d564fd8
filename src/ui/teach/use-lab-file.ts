import type { GivenFile } from "../../workers/reader.ts";
import { useKept } from "../controls/use-kept.ts";
import type { LabFile } from "./read-lab-file.ts";

interface Given {
  readonly reading?: readonly GivenFile[];
  readonly file?: LabFile;
  readonly error?: Error;
}

const read = async (files: readonly GivenFile[]) => (await import("./read-lab-file.ts")).readLabFile(files);

/** The lab file that a teacher gave last. One that cannot be read leaves none, so nothing stale is used. */
export function useLabFile(purpose: "to try" | "to mark") {
  const [{ reading, file, error }, setGiven] = useKept<Given>(`lab ${purpose}`, {});
  function open(files: GivenFile[]): void {
    const settle = (outcome: Given) => setGiven((now) => (now.reading === files ? outcome : now));
    setGiven(() => ({ reading: files }));
    read(files).then(
      (file) => settle({ file }),
      (error: Error) => settle({ error }),
    );
  }
  return { file, error, isPending: reading !== undefined, open, close: () => setGiven(() => ({})) };
}
