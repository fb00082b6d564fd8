import type { Entry } from "../../storage/work/entry.ts";
import { writeWorkFile } from "../../storage/work/write-work-file.ts";
import { download } from "../controls/download.ts";

export function exportWork(entries: Iterable<Entry>): void {
  const now = new Date();
  download(
    `factorlab-work-${now.toISOString().slice(0, 10)}.json`,
    writeWorkFile(entries, now),
    "application/json",
  );
}
