import type { Id } from "../id.ts";
import type { Ratings } from "../ratings.ts";
import { counted, excerpt } from "../wording.ts";
import { labelOf } from "./column-profile.ts";
import type { Layout } from "./layout.ts";
import { ROLES } from "./options.ts";
import { type Harvest, ODDITIES } from "./row-reader.ts";
import { SEPARATOR_NAMES } from "./separator-names.ts";

/** "Separated by tabs, with no header; user in column 1, …" */
export function describeLayout({ source, file, table, columns, profiles, timeUnit }: Layout): string {
  const separator = SEPARATOR_NAMES.find(({ separator }) => separator === table.separator);
  const form = source.isSheet
    ? "An Excel sheet"
    : `${file.fellBack ? "Windows-1252" : file.encoding.toUpperCase()} text, separated by ${separator?.plural ?? JSON.stringify(table.separator)}`;
  const roles = ROLES.flatMap((role) => {
    const column = profiles[columns[role] ?? -1];
    if (!column) return [];
    const unit = role === "time" ? ` (${column.isNumeric ? timeUnit : "dates"})` : "";
    return `${role} in ${excerpt(labelOf(column), 40)}${unit}`;
  });
  return `${form}, with ${table.header ? "a" : "no"} header: ${roles.join(", ")}.`;
}

/** Why a plain split of the file's own lines will not do, as far as its layout shows. */
export function untidyLayout({ source, file, table, columns }: Layout): string | undefined {
  if (source.isSheet) return "it is an Excel sheet";
  if (file.encoding !== "utf-8" || file.fellBack) return "it is not UTF-8";
  if (file.hasMark) return "it starts with a byte-order mark";
  if (table.firstLine > (table.header ? 2 : 1)) return "it has lines above the table";
  if (columns.rating === undefined) return "it has no column of ratings";
  if (columns.user !== 0 || columns.item !== 1 || columns.rating !== 2) {
    return "its first columns are not user, item and rating";
  }
  return undefined;
}

function idNotes(role: string, ids: readonly Id[]): string[] {
  const texts = ids.filter((id) => typeof id === "string");
  const notes = [];
  const rounded = texts.find((id) => /^\d([.,]\d+)?E\+\d+$/.test(id));
  if (rounded) {
    notes.push(
      `A spreadsheet has rounded ${role} ids such as ${rounded}, and may have made different ones the same; use the original file if you can.`,
    );
  }
  const all = new Set(texts);
  const twin = texts.find((id) => /^\d+\.0$|^0\d+$/.test(id) && all.has(String(Number(id))));
  if (twin)
    notes.push(
      `The ${role} ids ${twin} and ${Number(twin)} are written differently, so they are kept apart.`,
    );
  const words = texts.filter((id) => !/\d/.test(id));
  if (words.length > 0 && words.length <= texts.length / 20) {
    notes.push(
      `Unlike the others, the ${role} id "${excerpt(words[0], 40)}" has no digits; check that it is one.`,
    );
  }
  return notes;
}

/** What was assumed or noticed on the way through the file. */
export function notesOn({ file, table }: Layout, { oddities }: Harvest, ratings: Ratings): string[] {
  const notes = [...idNotes("user", ratings.userIds), ...idNotes("item", ratings.itemIds)];
  if (table.preamble.length > 0) {
    const first = excerpt(table.preamble[0].text, 60);
    notes.push(`Passed over ${counted(table.preamble.length, "line")} above the table, starting "${first}".`);
  }
  if (file.fellBack) notes.push(`${file.name} is not UTF-8, so it was read as Windows-1252.`);
  for (const { reason, count, examples } of oddities.list()) {
    const outcome = ratings.timestamps
      ? " Such rows are given the earliest time in the file."
      : " The data has no times.";
    notes.push(
      `Kept ${counted(count, "row")} ${reason}, the first on line ${examples[0].line}.${reason === ODDITIES.time ? outcome : ""}`,
    );
  }
  return notes;
}
