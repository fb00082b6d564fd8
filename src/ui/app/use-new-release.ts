import { useQuery } from "@tanstack/react-query";
import { useState } from "react";

/** Keeping the site for offline use fetches all of it, so that waits until the page is in use. */
const START_AFTER_MS = 2000;
const LOOK_EVERY_MS = 60 * 60_000;

async function keepOffline(onNewRelease: (accept: () => void) => void): Promise<true> {
  await new Promise((resolve) => setTimeout(resolve, START_AFTER_MS));
  const { Workbox } = await import("workbox-window");
  const worker = new Workbox("./sw.js");
  let isAccepted = false;
  let wasControlled = navigator.serviceWorker.controller !== null;
  worker.addEventListener("waiting", () =>
    onNewRelease(() => {
      isAccepted = true;
      worker.messageSkipWaiting();
    }),
  );
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (isAccepted) location.reload();
    // Another tab accepted it. This one still chooses its own moment.
    if (wasControlled) onNewRelease(() => location.reload());
    wasControlled = true;
  });
  const registration = await worker.register();
  const look = () => registration?.update().catch(() => {});
  addEventListener("focus", look);
  addEventListener("online", look);
  setInterval(look, LOOK_EVERY_MS);
  return true;
}

/** Keeps the site for offline use. Gives the way to switch to a new release, once one is ready. */
export function useNewRelease(): (() => void) | null {
  const [release, setRelease] = useState<{ accept: () => void } | null>(null);
  useQuery({
    queryKey: ["offline"],
    queryFn: () => keepOffline((accept) => setRelease({ accept })),
    enabled: import.meta.env.PROD && "serviceWorker" in navigator,
  });
  return release?.accept ?? null;
}
