import type { Dataset, Movie } from "./dataset.ts";

/** Two 32-bit multiply-and-rotate hashes side by side. This keys caches; it is no defence against forgery. */
export function hash(parts: readonly Int32Array[]): string {
  let a = 0x243f6a88;
  let b = 0x13198a2e;
  for (const words of parts) {
    a ^= words.length;
    for (let i = 0; i < words.length; i++) {
      a = Math.imul(((a << 13) | (a >>> 19)) ^ words[i], 0x9e3779b1);
      b = Math.imul(((b << 17) | (b >>> 15)) + words[i], 0x85ebca6b);
    }
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

export function wordsOfJson(value: unknown): Int32Array {
  const bytes = new TextEncoder().encode(JSON.stringify(value));
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  return words;
}

export const fingerprintOfMovies = (movies: readonly Movie[]): string => hash([wordsOfJson(movies)]);

/** Completes a data set with the fingerprint of everything in it that can change a result. */
export function withFingerprint(dataset: Omit<Dataset, "fingerprint">): Dataset {
  const { ratings, text, movies, feedback, partitionStarts, readyTestStart } = dataset;
  const columns = [ratings.users, ratings.items, ratings.values, ratings.timestamps ?? new Uint32Array()];
  const lines = [text.path, text.separator, text.header, text.content.size];
  const fingerprint = hash([
    ...columns.map((column) => new Int32Array(column.buffer, column.byteOffset, column.byteLength / 4)),
    wordsOfJson([ratings.userIds, ratings.itemIds, feedback, partitionStarts, readyTestStart, lines]),
  ]);
  return { ...dataset, fingerprint: fingerprint + fingerprintOfMovies(movies) };
}
