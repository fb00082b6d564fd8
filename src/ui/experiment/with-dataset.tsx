import type { ReactNode } from "react";
import type { Dataset } from "../../data/dataset.ts";
import { Notice } from "../controls/notice.tsx";
import { ProgressBar } from "../controls/progress-bar.tsx";
import { useActiveDataset } from "../data/use-active-dataset.ts";

/** Waits for the data set in use. */
export function WithDataset({ children }: { readonly children: (dataset: Dataset) => ReactNode }) {
  const { data, error } = useActiveDataset();
  if (error) return <Notice tone="bad">{error.message}</Notice>;
  return data ? children(data) : <ProgressBar label="Opening the data set" />;
}
