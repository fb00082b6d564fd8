import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { DatasetOutline } from "../../storage/dataset-database.ts";
import type { GivenFile } from "../../workers/reader.ts";
import { Notice } from "../controls/notice.tsx";
import { ProgressBar } from "../controls/progress-bar.tsx";
import { FileButton } from "./file-button.tsx";
import { chosenFiles } from "./given-files.ts";
import { addTitles } from "./library-changes.ts";
import { useDrop } from "./use-drop.ts";

export function AddTitles({ id, outline }: { readonly id: string; readonly outline: DatasetOutline }) {
  const queries = useQueryClient();
  const add = useMutation({
    scope: { id: `titles of ${id}` },
    mutationFn: (files: GivenFile[]) => addTitles(queries, id, outline, files),
  });
  useDrop((transfer) => add.mutate(chosenFiles(transfer.files)));
  const titled = outline.movies.length > 0;
  return (
    <>
      <div className="row">
        <FileButton onFiles={add.mutate}>{titled ? "Replace the titles" : "Add titles"}</FileButton>
        {!titled && (
          <span className="muted small">
            Choose u.item, movies.dat, movies.csv or any file of ids and titles.
          </span>
        )}
        {add.isPending && <ProgressBar label="Reading the titles" />}
      </div>
      {add.error && <Notice tone="bad">{add.error.message}</Notice>}
      {add.isSuccess && <Notice tone="good">The titles are loaded.</Notice>}
    </>
  );
}
