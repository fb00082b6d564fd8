import { decodeSource, LARGEST_SOURCE_FILE } from "../../data/decode-source.ts";
import { UserError } from "../../data/user-error.ts";
import { megabytes } from "../../data/wording.ts";
import { parseLab } from "../../notebook/format/parse-lab.ts";
import type { Lab } from "../../notebook/lab.ts";
import type { GivenFile } from "../../workers/reader.ts";

export interface LabFile {
  readonly name: string;
  readonly lab: Lab;
}

export async function readLabFile(files: readonly GivenFile[]): Promise<LabFile> {
  if (files.length !== 1) throw new UserError("Give one lab file at a time.");
  const [{ path, blob }] = files;
  if (blob.size > LARGEST_SOURCE_FILE)
    throw new UserError(`${path} is larger than a lab can be, which is ${megabytes(LARGEST_SOURCE_FILE)}.`);
  return { name: path, lab: parseLab(decodeSource(new Uint8Array(await blob.arrayBuffer()))) };
}
