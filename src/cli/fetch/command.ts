import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { shellWord } from "../../data/shell-word.ts";
import { UserError } from "../../data/user-error.ts";
import { megabytes } from "../../data/wording.ts";
import { download } from "./download.ts";
import { GROUPLENS, MOVIELENS, termsOf } from "./movielens.ts";

const NAMES = MOVIELENS.map(({ name }) => name).join(", ");

function parseMirror(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError("It must be an address that starts with https:// or http://.");
  return text.endsWith("/") ? text : `${text}/`;
}

/** One line that is rewritten in a terminal, and a line for every tenth in a log. */
function progressLine(name: string): (bytes: number, total: number | null) => void {
  const { isTTY } = process.stderr;
  let shown = -1;
  return (bytes, total) => {
    const percent = total ? Math.floor((100 * bytes) / total) : Math.floor(bytes / 1e6);
    const step = Math.floor(percent / (isTTY ? 1 : 10));
    if (step === shown) return;
    const line = `Downloading ${name}: ${total ? `${percent}% of ${megabytes(total)}` : megabytes(bytes)}`;
    console.error(isTTY && shown >= 0 ? `\u001b[A\u001b[K${line}` : line);
    shown = step;
  };
}

async function fetchSet(given: string, { out, mirror }: { out: string; mirror: string }): Promise<void> {
  const wanted = `ml-${given.toLowerCase().replace(/^ml-|\.zip$/g, "")}`;
  const set = MOVIELENS.find(({ name }) => name === wanted);
  if (!set) throw new UserError(`There is no set called ${given}; the sets are ${NAMES}.`);
  const zip = `${set.name}.zip`;
  const path = join(out, zip);
  console.log(`${termsOf(set)}\n`);
  const isNew = await download(mirror + zip, path, { onProgress: progressLine(zip) });
  console.log(
    `${isNew ? `Saved ${path}` : `${path} is already here`}, and its checksum is right. To use it:`,
  );
  console.log(`  factorlab serve --data ${shellWord(path)}`);
}

export function addFetch(program: Command): void {
  program
    .command("fetch")
    .description("download a MovieLens set from GroupLens, and verify its checksum")
    .argument("<name>", NAMES)
    .option("--out <folder>", "where to put the zip", ".")
    .option("--mirror <address>", "a web folder with the zips and their .md5 files", parseMirror, GROUPLENS)
    .action(fetchSet);
}
