import { clientsClaim } from "workbox-core";
import { addRoute, matchPrecache, type PrecacheEntry, precache } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { COURSE_FILE } from "../../notebook/course.ts";

/** The first line of the built file lists the release, so any change to the site changes this script. */
declare const RELEASE: PrecacheEntry[];
declare function skipWaiting(): Promise<void>;

const PATIENCE_MS = 2000;

precache(RELEASE);

// The list of labs and data comes from the network where there is one, as `serve --data` changes it.
registerRoute(
  ({ url }) => url.href === new URL(COURSE_FILE, location.href).href,
  async ({ request }) => {
    const fresh = await fetch(request, { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => null);
    return fresh?.ok ? fresh : ((await matchPrecache(COURSE_FILE)) ?? Response.error());
  },
);
addRoute({ ignoreURLParametersMatching: [/./] });
clientsClaim();

// A new release waits until the student accepts it, so that it never changes under an open page.
addEventListener("message", ({ data }) => data?.type === "SKIP_WAITING" && skipWaiting());
