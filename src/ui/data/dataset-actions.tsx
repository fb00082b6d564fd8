import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useLocation } from "wouter";
import { ConfirmButton } from "../controls/confirm-button.tsx";
import { Notice } from "../controls/notice.tsx";
import { SAMPLE_ID } from "./library.ts";
import { removeDataset } from "./library-changes.ts";
import { useLibrary, useSwitchDataset } from "./use-library.ts";

export function DatasetActions({ id, name }: { readonly id: string; readonly name: string }) {
  const queries = useQueryClient();
  const [, navigate] = useLocation();
  const activeId = useLibrary().data?.activeId;
  const switchTo = useSwitchDataset();
  const remove = useMutation({
    mutationFn: () => removeDataset(queries, id),
    onSuccess: () => navigate("/data", { replace: true }),
  });
  return (
    <div className="row">
      {activeId === id ? (
        <span className="badge good">In use</span>
      ) : (
        <button type="button" onClick={() => switchTo.mutate(id)}>
          Use<span className="visually-hidden"> {name}</span>
        </button>
      )}
      {id !== SAMPLE_ID && (
        <ConfirmButton
          question={`Delete ${name}?`}
          consequence="It is removed from this browser. Your own files and your answers to the labs are not touched."
          confirmLabel="Delete"
          onConfirm={() => remove.mutate()}
        >
          Delete<span className="visually-hidden"> {name}</span>
        </ConfirmButton>
      )}
      {remove.error && <Notice tone="bad">It could not be deleted: {remove.error.message}</Notice>}
    </div>
  );
}
