import { useMutation } from "@tanstack/react-query";
import { decodeSource } from "../../data/decode-source.ts";
import { UserError } from "../../data/user-error.ts";
import { megabytes } from "../../data/wording.ts";
import { importWork, LARGEST_WORK_FILE, readWorkFile } from "../../storage/work/read-work-file.ts";
import type { WorkStore } from "../../storage/work/work-store.ts";

export function useImport(store: WorkStore) {
  return useMutation({
    scope: { id: "work files" },
    async mutationFn(file: File) {
      if (file.size > LARGEST_WORK_FILE) {
        throw new UserError(
          `This file has ${megabytes(file.size)}, and a work file has ${megabytes(LARGEST_WORK_FILE)} at most.`,
        );
      }
      return importWork(
        store,
        readWorkFile(decodeSource(new Uint8Array(await file.arrayBuffer()))),
        Date.now(),
      );
    },
  });
}
