import { useMutation } from "@tanstack/react-query";
import type { GivenFile } from "../../workers/reader.ts";

/** The lab file that a teacher gave last. One that cannot be read leaves none, so nothing stale is used. */
export function useLabFile() {
  const { data, error, isPending, mutate, reset } = useMutation({
    mutationFn: async (files: readonly GivenFile[]) =>
      (await import("./read-lab-file.ts")).readLabFile(files),
  });
  return { file: data, error, isPending, open: (files: GivenFile[]) => mutate(files), close: reset };
}
