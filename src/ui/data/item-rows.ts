import type { Movie } from "../../data/dataset.ts";
import type { Id } from "../../data/id.ts";
import type { DatasetOutline } from "../../storage/dataset-database.ts";

export interface ItemRow {
  readonly id: Id;
  readonly movie: Movie | undefined;
  readonly count: number;
  readonly mean: number | undefined;
}

/** Every item, the most rated first, and last those that have a title but no rating. */
export function itemRows({ ratings, movies, summary }: DatasetOutline): ItemRow[] {
  const unrated = new Map(movies.map((movie) => [movie.id, movie]));
  const rows = ratings.itemIds.map((id, item): ItemRow => {
    const movie = unrated.get(id);
    unrated.delete(id);
    return { id, movie, count: summary.itemCounts[item], mean: summary.itemMeans[item] };
  });
  for (const [id, movie] of unrated) rows.push({ id, movie, count: 0, mean: undefined });
  return rows.sort((a, b) => b.count - a.count);
}

const folded = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Words match in any order and without accents, so "les miserables" finds "Misérables, Les". */
export function searchItems(rows: readonly ItemRow[], query: string): readonly ItemRow[] {
  const words = folded(query).match(/\S+/g);
  if (!words) return rows;
  return rows.filter(({ id, movie }) => {
    const text = folded(`${id} ${movie?.title ?? ""} ${movie?.genres.join(" ") ?? ""}`);
    return words.every((word) => text.includes(word));
  });
}
