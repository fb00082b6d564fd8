import type { Dataset, Movie } from "./dataset.ts";

export interface Titles {
  readonly file: string;
  readonly movies: readonly Movie[];
  readonly notes: readonly string[];
  /** `fingerprintOfMovies(movies)`, worked out where the titles were read so that the page need not. */
  readonly fingerprint: string;
}

/** The same ratings with other titles. A fingerprint is that of the ratings and then that of the titles. */
export function withTitles<Data extends Omit<Dataset, "ratings">>(
  dataset: Data,
  { file, movies, notes, fingerprint }: Titles,
): Data {
  return {
    ...dataset,
    movies,
    fingerprint: dataset.fingerprint.slice(0, -fingerprint.length) + fingerprint,
    report: dataset.report && { ...dataset.report, titlesFile: file, titleNotes: notes },
  };
}
