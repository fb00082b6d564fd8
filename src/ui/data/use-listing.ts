import { useMutation } from "@tanstack/react-query";
import { useId } from "react";
import type { GivenFile } from "../../workers/reader.ts";
import { droppedFiles } from "./given-files.ts";

/** Lists the files of each drop, and passes them on in the order of the drops, however long a folder takes. */
export function useListing(onFiles: (files: GivenFile[]) => void) {
  const { mutate, isError } = useMutation({
    scope: { id: useId() },
    mutationFn: (files: Promise<GivenFile[]>) => files,
    onSuccess: onFiles,
  });
  // A drop's items can be read only while its event lasts, so the listing starts before its turn.
  return { take: (transfer: DataTransfer) => mutate(droppedFiles(transfer)), isError };
}
