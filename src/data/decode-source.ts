import { UserError } from "./user-error.ts";

export const LARGEST_SOURCE_FILE = 5e6;

/** A script, lab, work or results file as an editor may have saved it: UTF-8, UTF-16 with its mark, or Windows-1252. */
export function decodeSource(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0xfffe || mark === 0xfeff)
    return new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-16be").decode(bytes);
  if (bytes.includes(0)) throw new UserError("This file is not plain text. Save it as UTF-8.");
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, Node 20 takes a short cut that reads curly quotes and dashes as control characters.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}
