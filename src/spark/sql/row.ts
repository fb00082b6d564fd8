import type { Id } from "../../data/id.ts";

/**
 * A row of a DataFrame: a plain object with a property for each column. The usual columns have types here,
 * though a row has only those of its DataFrame. For others, say what you expect:
 * `df.collect<{ total: number }>()` or `df.filter((row: { total: number }) => row.total > 3)`.
 */
export interface Row {
  userId: Id;
  movieId: Id;
  rating: number;
  timestamp: number;
  prediction: number;
  title: string;
  genres: string[];
  count: number;
  id: Id;
  features: number[];
  recommendations: Row[];
  value: string;
  [column: string]: unknown;
}
