import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Command } from "commander";
import Papa from "papaparse";
import type { Dataset, Movie } from "../data/dataset.ts";
import { withFingerprint } from "../data/fingerprint.ts";
import { PartitionFinder } from "../data/partitions.ts";
import { RatingsBuilder } from "../data/ratings-builder.ts";
import { sampleDataset } from "../data/sample.ts";
import { UserError } from "../data/user-error.ts";

export interface DataFlags {
  readonly separator?: string;
}

export function addDataOptions(command: Command): Command {
  return command.option("--separator <text>", "what stands between the fields");
}

const separatorOf = (line: string) => ["::", "\t", ",", "|"].find((mark) => line.includes(mark)) ?? " ";

function readMovies(path: string): Movie[] {
  const text = readFileSync(path, path.endsWith(".csv") ? "utf8" : "latin1");
  const delimiter = path.endsWith(".item") ? "|" : separatorOf(text.slice(0, 20));
  return Papa.parse<string[]>(text, { delimiter, fastMode: delimiter !== "," })
    .data.filter(([id]) => /^\d+$/.test(id))
    .map(([id, title, genres]) => ({
      id: Number(id),
      title,
      genres: delimiter === "|" ? [] : genres.split("|"),
    }));
}

/** Reads a MovieLens file or folder; with no path, gives the built-in sample. */
export async function loadData(path: string | undefined, flags: DataFlags = {}): Promise<Dataset> {
  if (path === undefined) return sampleDataset();
  const files = statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
  const file = files.length === 1 ? files[0] : files.find((name) => /(u\.data|ratings\.\w+)$/.test(name));
  if (!file) throw new UserError(`${path} holds no ratings file.`);
  const titles = files.find((name) => /(u\.item|movies\.\w+)$/.test(name));
  const bytes = readFileSync(file);
  const lines = bytes.toString("latin1").split("\n");
  const separator = flags.separator ?? separatorOf(lines[0]);
  const header = /^\d/.test(lines[0]) ? null : lines[0].trim();
  const builder = new RatingsBuilder(lines[0].split(separator).length > 3);
  const partitions = new PartitionFinder(bytes.length);
  let byte = 0;
  for (const line of lines) {
    if (line && (byte > 0 || header === null)) {
      const [user, item, value, time] = line.split(separator);
      partitions.see(builder.length, byte);
      builder.add(builder.userIndex.codeOfText(user), builder.itemIndex.codeOfText(item), +value, +time);
    }
    byte += line.length + 1;
  }
  return withFingerprint({
    name: basename(path),
    synthetic: false,
    feedback: "ratings",
    ratings: builder.finish(),
    movies: titles ? readMovies(titles) : [],
    text: { path: basename(file), separator, header, content: new Blob([bytes]), tidiedBecause: null },
    partitionStarts: partitions.starts,
    readyTestStart: null,
  });
}
