import { useEffect, useEffectEvent } from "react";

/** Has the browser ask before the tab is closed or reloaded, if something would be lost at that moment. */
export function useLeaveWarning(wouldLose: () => boolean): void {
  const warn = useEffectEvent((event: Event) => wouldLose() && event.preventDefault());
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("beforeunload", (event) => warn(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
