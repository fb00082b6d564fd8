import { readFile, stat } from "node:fs/promises";
import { decodeSource, LARGEST_SOURCE_FILE } from "../data/decode-source.ts";
import { UserError } from "../data/user-error.ts";

/** A script or a lab file as text. */
export async function readText(path: string): Promise<string> {
  const found = await stat(path).catch(() => null);
  if (!found) throw new UserError(`There is no file at ${path}.`);
  if (found.isDirectory()) throw new UserError(`${path} is a folder, not a file.`);
  if (found.size > LARGEST_SOURCE_FILE)
    throw new UserError(
      `${path} is larger than ${LARGEST_SOURCE_FILE / 1e6} MB, which is too large for a script or a lab.`,
    );
  return decodeSource(await readFile(path));
}
