import { useQuery, useQueryClient } from "@tanstack/react-query";

/** State that outlasts a visit to another page, though not a reload. */
export function useKept<T>(name: string, initial: T): [T, (change: (old: T) => T) => void] {
  const queries = useQueryClient();
  const queryKey = ["kept", name];
  const { data } = useQuery({ queryKey, queryFn: () => initial, initialData: initial, gcTime: Infinity });
  return [data as T, (change) => queries.setQueryData<T>(queryKey, (old) => change(old ?? initial))];
}
