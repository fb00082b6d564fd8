import { noRealData } from "../../src/data/testing/real-data.ts";
import { staticHost } from "./static-host.ts";

/** Serves the production build from a sub-folder, so tests go to "./#/…", never to "/". */
export default async function serveBuild() {
  if (noRealData) console.log("FACTORLAB_DATA is not set, so the tests on real data sets are skipped.");
  const host = await staticHost({ "/courses/recsys": "dist/app" });
  process.env.FACTORLAB_TEST_SITE = `${host.origin}/courses/recsys/`;
  return host.close;
}
