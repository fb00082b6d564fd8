import { loadQuietly } from "../../cli/load-data.ts";
import type { Dataset } from "../dataset.ts";
import { realData } from "./real-data.ts";

/** Loads a file, folder or zip from the folder of real data, such as "ml-100k" or "ml-1m/ratings.dat". */
export function loadRealDataset(relativePath: string): Promise<Dataset> {
  return loadQuietly(realData(relativePath));
}
