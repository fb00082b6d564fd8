import { useQuery } from "@tanstack/react-query";
import { openActive, openActiveOutline } from "./library.ts";

export const ACTIVE_KEY = ["active-dataset"];

/** Long enough to get from one page to the next. After that, a large set's memory is better given back. */
const KEEP_UNUSED_MS = 1000;

export const activeQuery = {
  queryKey: [...ACTIVE_KEY, "whole"],
  queryFn: openActive,
  gcTime: KEEP_UNUSED_MS,
};

/** The data set that labs and experiments run on: the sample, until another is chosen. */
export function useActiveDataset() {
  return useQuery(activeQuery);
}

/** The same, for a page that only hands the ratings on to a worker, and so need not hold them itself. */
export function useActiveOutline() {
  return useQuery({ queryKey: [...ACTIVE_KEY, "outline"], queryFn: openActiveOutline });
}
