import { filesAt } from "./load-data.ts";

/** The files of a data set, by the address that each has on a site. */
export async function dataFilesAt(path: string): Promise<Map<string, Blob>> {
  const files = await filesAt(path);
  const addressOf = (path: string) => `data/${path.split("/").map(encodeURIComponent).join("/")}`;
  return new Map(
    await Promise.all(files.map(async (file) => [addressOf(file.path), await file.open()] as const)),
  );
}
