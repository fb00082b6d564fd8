import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { UserError } from "../data/user-error.ts";

/** The built app, as seen from any chunk of the Node build. */
const APP = "../app/";

export function appFolder(): string {
  const folder = fileURLToPath(new URL(APP, import.meta.url));
  if (!existsSync(folder)) throw new UserError("The app is not built yet: run npm run build.");
  return folder;
}
