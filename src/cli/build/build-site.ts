import { cp, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { UserError } from "../../data/user-error.ts";
import { builtInLabs } from "../../labs/built-in.ts";
import { courseFiles, labFile } from "../../notebook/course.ts";
import { proseSlips } from "../../notebook/format/prose-slips.ts";
import type { Lab } from "../../notebook/lab.ts";
import { addressOf, siteDataAt } from "../data-files.ts";
import type { DataFlags } from "../load-data.ts";
import { faultLine, openLab } from "../open-lab.ts";
import { releaseFiles } from "../release-files.ts";
import { publishedData } from "./site-data.ts";
import { ownFilesIn, refuseInputsIn, replaceSite } from "./site-folder.ts";

export interface BuildOptions extends DataFlags {
  readonly out: string;
  readonly data?: string;
  readonly solutions: boolean;
}

export interface BuiltSite {
  readonly labs: readonly Lab[];
  readonly dataFiles: readonly string[];
  readonly warnings: readonly string[];
}

async function openLabs(names: readonly string[]): Promise<Lab[]> {
  if (names.length === 0) return builtInLabs();
  const labs = await Promise.all(names.map(openLab));
  for (const [index, { id }] of labs.entries()) {
    const first = labs.findIndex((lab) => lab.id === id);
    if (first < index)
      throw new UserError(`${names[first]} and ${names[index]} both have the id “${id}”; change one.`);
  }
  return labs;
}

/** Writes a copy of the app in `app` with these labs, or all the built-in ones, in place of its own. */
export async function buildSite(
  app: string,
  names: readonly string[],
  options: BuildOptions,
): Promise<BuiltSite> {
  const { out, solutions } = options;
  await ownFilesIn(out);
  await refuseInputsIn(out, [...names, options.data ?? "", options.titles ?? ""]);
  const labs = await openLabs(names);
  const data =
    options.data === undefined ? null : await publishedData(await siteDataAt(options.data, options));
  const dataFiles = [...(data?.files.keys() ?? [])];

  const files = new Map<string, string | Blob>([
    ...courseFiles(labs, { solutions, dataFiles: dataFiles.map(addressOf) }),
    ...(data?.files ?? []),
    // Or GitHub Pages would leave out files whose names start with an underscore.
    [".nojekyll", ""],
  ]);
  if (data?.terms) files.set("data/TERMS.txt", data.terms);

  // Put together elsewhere, so that a failure leaves the last site as it was.
  const draft = await mkdtemp(join(tmpdir(), "factorlab-site-"));
  try {
    await cp(app, draft, { recursive: true });
    await rm(join(draft, dirname(labFile("any"))), { recursive: true, force: true });
    for (const [path, content] of files) {
      await mkdir(dirname(join(draft, path)), { recursive: true });
      await writeFile(join(draft, path), typeof content === "string" ? content : content.stream());
    }
    await releaseFiles(draft);
    await replaceSite(out, draft);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  const slips = names.flatMap((name, index) => proseSlips(labs[index]).map((slip) => faultLine(name, slip)));
  return { labs, dataFiles, warnings: [...slips, ...(data?.warnings ?? [])] };
}
