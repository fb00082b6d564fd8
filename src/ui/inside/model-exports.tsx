import { useMutation } from "@tanstack/react-query";
import { download } from "../controls/download.ts";
import { Notice } from "../controls/notice.tsx";
import { ProgressBar } from "../controls/progress-bar.tsx";
import { fileName } from "../experiment/file-name.ts";
import { useOpenModel } from "./use-explorer.ts";

const FILES = ["recommendations", "film factors", "user factors"] as const;

export function ModelExports() {
  const { connection, lists, dataName } = useOpenModel();
  const saving = useMutation({
    async mutationFn(file: (typeof FILES)[number]) {
      const csv = await connection.ask((api) =>
        file === "recommendations"
          ? api.recommendationsCsv(lists)
          : api.factorsCsv(file === "user factors" ? "users" : "items"),
      );
      download(fileName(`${dataName} ${file}`, "csv"), csv, csv.type);
    },
  });
  return (
    <>
      {FILES.map((file) => (
        <button key={file} type="button" disabled={saving.isPending} onClick={() => saving.mutate(file)}>
          Save {file} as CSV
        </button>
      ))}
      {saving.isPending && <ProgressBar label="Writing the file" />}
      {saving.error && <Notice tone="bad">{saving.error.message}</Notice>}
    </>
  );
}
