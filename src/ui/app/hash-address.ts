// The router's own hash hook moves the query out of the hash, where it would leak from page to page.
import { useSyncExternalStore } from "react";

function subscribe(onChange: () => void): () => void {
  addEventListener("hashchange", onChange);
  return () => removeEventListener("hashchange", onChange);
}

function navigate(to: string, { replace = false } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", `#${to}`);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

export function useHashPath(): [string, typeof navigate] {
  return [useSyncExternalStore(subscribe, () => location.hash.slice(1).split("?")[0] || "/"), navigate];
}

export function useHashSearch(): string {
  return useSyncExternalStore(subscribe, () => location.hash.split("?").slice(1).join("?"));
}
