import { createWriteStream, existsSync, renameSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { Dice } from "../../src/data/sample/dice.ts";

/** The shape of MovieLens 32M. Smaller files have fewer users of the same kind. */
const RATINGS_A_USER = 159;
const FILMS = 84_432;
const HIGHEST_FILM_ID = 292_757;

function* lines(rows: number): Generator<string> {
  const dice = new Dice(32);
  yield "userId,movieId,rating,timestamp\n";
  for (let user = 1, left = rows; left > 0; user++) {
    // A log-normal of this spread has a mean of e^(1.2² / 2) ≈ 2.05.
    const busy = 20 + Math.round(((RATINGS_A_USER - 20) / 2.05) * Math.exp(1.2 * dice.normal()));
    const count = Math.min(left, busy, 20_000);
    const films = new Set<number>();
    while (films.size < count) films.add(Math.floor(50 * (FILMS / 50 + 1) ** (dice.uniform() ** 1.5) - 50));
    const bias = 0.4 * dice.normal();
    const joined = 820_000_000 + dice.below(870_000_000);
    let text = "";
    for (const film of Int32Array.from(films).sort()) {
      const stars = 3.5 + bias + 0.4 * Math.sin(film) + 3 * (dice.uniform() - 0.5);
      const rating = Math.min(5, Math.max(0.5, Math.round(2 * stars) / 2)).toFixed(1);
      text += `${user},${1 + Math.floor((film * HIGHEST_FILM_ID) / FILMS)},${rating},${joined + dice.below(1e7)}\n`;
    }
    yield text;
    left -= count;
  }
}

/** Writes a ratings.csv of so many rows, unless it is there from an earlier run. */
export async function generateRatings(path: string, rows: number): Promise<void> {
  if (existsSync(path)) return;
  await pipeline(lines(rows), createWriteStream(`${path}.part`));
  renameSync(`${path}.part`, path);
}
