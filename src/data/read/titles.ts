import type { Movie } from "../dataset.ts";
import { fingerprintOfMovies } from "../fingerprint.ts";
import { type Id, toId } from "../id.ts";
import { LIMITS } from "../limits.ts";
import { UserError } from "../user-error.ts";
import type { Titles } from "../with-titles.ts";
import { counted } from "../wording.ts";
import { meaningOf, plainName } from "./column-names.ts";
import { type ColumnProfile, profileColumns } from "./column-profile.ts";
import { cellOf, recordsOf } from "./records.ts";
import { checkSize, type SourceFile } from "./source.ts";
import { findTable, HEAD_LINES } from "./table.ts";
import { TextFile } from "./text-file.ts";

/** The order of the flags in MovieLens 100K's u.item. */
const FLAGGED_GENRES = (
  "unknown Action Adventure Animation Children's Comedy Crime Documentary Drama Fantasy Film-Noir Horror " +
  "Musical Mystery Romance Sci-Fi Thriller War Western"
).split(" ");
const NO_GENRE = /^(|unknown|\(no genres listed\))$/i;

/** 0120735, 120735.0 and 120,735 alike, since a spreadsheet may have been at one file and not the other. */
const looseId = (id: Id) => String(id).replace(/^0+(?=\d+$)|(?<=^\d+)\.0+$|(?<=^[\d,]+),(?=\d{3})/g, "");

/** Gives each title the id that the ratings use for its item. */
export function matchTitles(written: readonly Movie[], itemIds: readonly Id[]): Movie[] {
  const exact = new Map(itemIds.map((id) => [String(id), id]));
  const titled = new Set(written.map(({ id }) => id));
  const loose = new Map<string, Id | null>();
  for (const id of itemIds.filter((id) => !titled.has(String(id))))
    loose.set(looseId(id), loose.has(looseId(id)) ? null : id);
  const kind = typeof itemIds[0];
  const movies = new Map<Id, Movie>();
  for (const movie of written) {
    const text = String(movie.id);
    const id =
      exact.get(text) ?? loose.get(looseId(text)) ?? (kind === "number" ? toId(looseId(text)) : text);
    const taken = movies.has(id) || (!exact.has(text) && titled.has(String(id)) && String(id) !== text);
    if (typeof id === kind && movie.title !== "" && !taken) movies.set(id, { ...movie, id });
  }
  return [...movies.values()];
}

function findColumns(profiles: readonly ColumnProfile[]) {
  const named = (role: string) =>
    profiles
      .filter(({ name }) => meaningOf(name)?.role === role)
      .sort((a, b) => (meaningOf(a.name)?.rank ?? 0) - (meaningOf(b.name)?.rank ?? 0));
  if (named("user").length > 0) return undefined;
  const isVariedText = ({ isNumeric, isTime, distinct, cells }: ColumnProfile) =>
    !isNumeric && !isTime && distinct > cells.length * 0.7;
  const bareId = profiles.find(({ name }) => plainName(name) === "id");
  const id = named("item").find((column) => column.isNumeric || !bareId) ?? bareId ?? profiles[0];
  const title =
    named("title")[0] ?? profiles.slice(0, 3).find((column) => column !== id && isVariedText(column));
  if (!title || title === id) return undefined;
  const flagged = profiles.filter(
    (column) => column !== id && column.isNumeric && column.numbers.every((flag) => flag === 0 || flag === 1),
  );
  const genreFlags = flagged.every(({ name }) => /[a-z]/i.test(name))
    ? flagged.map(({ index, name }) => ({ index, name }))
    : flagged.slice(-19).map(({ index }, at) => ({ index, name: FLAGGED_GENRES[at] }));
  const genres = profiles.find(({ name }) => /^(genre|categor)/.test(plainName(name)));
  const third = profiles.length === 3 && title.index === 1 && !profiles[2].name && !profiles[2].isNumeric;
  return {
    id: id.index,
    title: title.index,
    genres: genres?.index ?? (third && !profiles[2].isTime ? 2 : undefined),
    flags: flagged.length >= 19 || (flagged.length >= 8 && /[a-z]/i.test(flagged[0].name)) ? genreFlags : [],
  };
}

/** Reads a file of ids, titles and perhaps genres, for the items of a data set. */
export async function readTitles(
  source: SourceFile,
  itemIds: readonly Id[],
  encoding?: string,
): Promise<Titles> {
  const file = await TextFile.open(source, encoding);
  checkSize(file.name, file.blob.size, LIMITS.titlesBytes);
  const table = findTable(file.name, await file.lines(HEAD_LINES), {});
  const profiles = profileColumns(table);
  const columns = findColumns(profiles.slice(0, profiles.findLastIndex(({ cells }) => cells.length > 0) + 1));
  if (!columns)
    throw new UserError(
      `${file.name} is not a list of titles; expected rows of id and title, such as 1,Toy Story.`,
    );

  const records = recordsOf(await file.lines(), table.separator).filter(
    ({ line }) => line >= table.firstLine,
  );
  const written = records.map(({ fields }) => {
    // Fields to spare come from a title that holds the separator and was not quoted.
    const spare = Math.max(0, fields.findLastIndex((field) => field.trim() !== "") + 1 - table.width);
    const at = (column: number) => cellOf(fields[column > columns.title ? column + spare : column]);
    const listed = columns.genres === undefined ? [] : at(columns.genres).split(/[|,;]/);
    const flagged = columns.flags.filter(({ index }) => Number(at(index)) === 1).map(({ name }) => name);
    return {
      id: at(columns.id),
      title: cellOf(fields.slice(columns.title, columns.title + spare + 1).join(table.separator)),
      genres: [...listed, ...flagged].map(cellOf).filter((genre) => !NO_GENRE.test(genre)),
    };
  });
  const movies = matchTitles(written, itemIds);

  const titled = new Set(movies.map(({ id }) => id));
  const untitled = itemIds.filter((id) => !titled.has(id)).length;
  if (untitled === itemIds.length)
    throw new UserError(`None of the ids in ${file.name} is that of a rated item.`);
  const notes = [
    untitled > 0 && `${file.name} has no title for ${counted(untitled, "rated item")}.`,
    file.fellBack && `${file.name} is not UTF-8, so it was read as Windows-1252.`,
  ];
  return {
    file: file.name,
    movies,
    fingerprint: fingerprintOfMovies(movies),
    notes: notes.filter((note) => note !== false),
  };
}
