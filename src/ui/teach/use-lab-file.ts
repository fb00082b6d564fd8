import { useMutation } from "@tanstack/react-query";
import type { GivenFile } from "../../workers/reader.ts";
import { useKept } from "../controls/use-kept.ts";

const read = async (files: readonly GivenFile[]) => (await import("./read-lab-file.ts")).readLabFile(files);

/** The lab file that a teacher gave last. One that cannot be read leaves none, so nothing stale is used. */
export function useLabFile(purpose: "to try" | "to mark") {
  const [file, setFile] = useKept<Awaited<ReturnType<typeof read>> | null>(`lab ${purpose}`, null);
  const forget = () => setFile(() => null);
  const { error, isPending, mutate, reset } = useMutation({ mutationFn: read, onMutate: forget });
  return {
    file,
    error,
    isPending,
    // Given here, the callback is dropped by a later file and by `close`.
    open: (files: GivenFile[]) => mutate(files, { onSuccess: (opened) => setFile(() => opened) }),
    close() {
      forget();
      reset();
    },
  };
}
