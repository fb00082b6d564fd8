import { LIMITS } from "../../data/limits.ts";
import type { GivenFile } from "../../workers/reader.ts";

export const chosenFiles = (files: Iterable<File>): GivenFile[] =>
  Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, blob: file }));

// Only some browsers expose these two classes, so `instanceof` cannot tell them apart.
const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;
const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

async function collect(entry: FileSystemEntry, files: GivenFile[]): Promise<void> {
  if (isFile(entry)) {
    const blob = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
    files.push({ path: entry.fullPath.slice(1), blob });
  } else if (isFolder(entry)) {
    const reader = entry.createReader();
    // A folder is listed a batch at a time. One file past the limit is enough for the reader to refuse.
    while (files.length <= LIMITS.files) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (batch.length === 0) return;
      for (const child of batch) if (!child.name.startsWith(".")) await collect(child, files);
    }
  }
}

/** The files that were dropped, and those in any dropped folders. Call it during the drop event. */
export async function droppedFiles(transfer: DataTransfer): Promise<GivenFile[]> {
  const folders = Array.from(transfer.items, (item) => item.webkitGetAsEntry());
  if (!folders.some((entry) => entry?.isDirectory)) return chosenFiles(transfer.files);
  const files: GivenFile[] = [];
  for (const entry of folders) if (entry) await collect(entry, files);
  return files;
}
