import { isMissing } from "../../data/read/numbers.ts";
import type { HandIn } from "./hand-in.ts";

export const plain = (text: string): string => text.normalize("NFKC").toLowerCase();

/** Some who have no id write "n/a" or a dash. */
const idOf = ({ studentId }: HandIn): string => (isMissing(studentId.trim()) ? "" : plain(studentId));
const wordsOf = ({ name }: HandIn): string[] =>
  plain(name)
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/[\p{L}\p{N}]+/gu) ?? [name];

export const hasSameId = (a: HandIn, b: HandIn): boolean => idOf(a) !== "" && idOf(a) === idOf(b);

/** Ids tell namesakes apart, and unite two spellings of a name. With no word in common, an id is mistyped. */
export function isSameStudent(a: HandIn, b: HandIn): boolean {
  if (!idOf(a) || !idOf(b)) return plain(a.name) === plain(b.name);
  return hasSameId(a, b) && wordsOf(a).some((word) => wordsOf(b).includes(word));
}
