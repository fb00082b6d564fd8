import type { ReactNode } from "react";
import { Notice } from "../controls/notice.tsx";
import { ProgressBar } from "../controls/progress-bar.tsx";
import type { ActiveOutline } from "../data/library.ts";
import { useActiveOutline } from "../data/use-active-dataset.ts";

/** Waits for the data set in use. */
export function WithDataset({ children }: { readonly children: (dataset: ActiveOutline) => ReactNode }) {
  const { data, error } = useActiveOutline();
  if (error) return <Notice tone="bad">{error.message}</Notice>;
  return data ? children(data) : <ProgressBar label="Opening the data set" />;
}
