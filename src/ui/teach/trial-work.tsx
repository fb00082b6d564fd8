import { QueryClient, QueryClientProvider, useQueryClient, useSuspenseQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo } from "react";
import { databaseName } from "../../storage/namespace.ts";
import { WorkStore } from "../../storage/work/work-store.ts";

const TRIAL_WORK = "trial-work";

/** Inside it, work goes to a database of its own, so a trial never touches real answers to the same lab. */
export function TrialWork({ children }: { readonly children: ReactNode }) {
  const queries = useQueryClient();
  const { queryHash, client } = useMemo(() => {
    // The same cache, so that the data set is shared; only the query behind `useWork` is sent elsewhere.
    const queryHash = JSON.stringify([TRIAL_WORK]);
    const client = new QueryClient({
      queryCache: queries.getQueryCache(),
      defaultOptions: queries.getDefaultOptions(),
    });
    client.setQueryDefaults(["work"], { queryHash, staleTime: "static" });
    return { queryHash, client };
  }, [queries]);
  useSuspenseQuery({
    queryKey: [TRIAL_WORK],
    queryHash,
    queryFn: () => WorkStore.open(databaseName(TRIAL_WORK)),
    gcTime: Number.POSITIVE_INFINITY,
  });
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
