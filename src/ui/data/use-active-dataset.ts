import { useQuery } from "@tanstack/react-query";
import { type ActiveDataset, openActive } from "./library.ts";

/** One key for whichever set is in use, so that the columns of only one are ever in memory. */
export const activeQuery = {
  queryKey: ["active-dataset"],
  queryFn: openActive,
  gcTime: Number.POSITIVE_INFINITY,
};

const datasetOf = ({ dataset }: ActiveDataset) => dataset;

/** The data set that labs and experiments run on: the sample, until another is chosen. */
export function useActiveDataset() {
  return useQuery({ ...activeQuery, select: datasetOf });
}
