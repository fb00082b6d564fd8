import type { Movie } from "../dataset.ts";
import type { Ratings } from "../ratings.ts";
import { RatingsBuilder } from "../ratings-builder.ts";
import { Dice } from "./dice.ts";
import { GENRES, inventTitle } from "./titles.ts";

/** The labs' prose and checks rest on the data that these give: a change here needs the labs checked again. */
const RECIPE = {
  seed: 2,
  users: 400,
  films: 700,
  fewestRatings: 25,
  typicalRatings: 46,
  /** How much taste for a genre counts, for the first genre; each later one counts `fade` times the last. */
  taste: 1.2,
  fade: 0.92,
  noise: 0.8,
  /** Stars by which everyone's ratings rise from the first day to the last. */
  drift: 0.85,
  /** How fast popularity falls with a film's place in the charts. */
  tail: 4,
  head: 110,
};

const FIRST_DAY = Date.UTC(2018, 0, 1) / 1000;
const SPAN = 4 * 365 * 86_400;

const dot = (p: readonly number[], q: readonly number[]) => p.reduce((sum, x, k) => sum + x * q[k], 0);

function inventFilms(dice: Dice) {
  const taken = new Set<string>();
  const places = dice.weighted(Array(RECIPE.films).fill(1), RECIPE.films);
  return places.map((place, index) => {
    const genres = dice.weighted(Array(GENRES.length).fill(1), 1 + dice.below(3));
    const title = inventTitle(dice, genres[0], taken);
    return {
      movie: { id: index + 1, title, genres: genres.map((genre) => GENRES[genre]) },
      q: GENRES.map((_, k) => (genres.includes(k) ? 1 / Math.sqrt(genres.length) : 0) + 0.15 * dice.normal()),
      bias: 0.4 * dice.normal() + 0.3 * (0.3 - place / RECIPE.films),
      popularity: (1 + place / RECIPE.head) ** -RECIPE.tail,
    };
  });
}

/** r = round(μ + b_u + b_i + p_u·q_i + drift·(t − ½) + noise), kept within 1 to 5, where t runs from 0 to 1. */
export function generateSample(): { ratings: Ratings; movies: Movie[] } {
  const dice = new Dice(RECIPE.seed);
  const films = inventFilms(dice);
  const rows: { user: number; film: number; stars: number; t: number }[] = [];
  for (let user = 1; user <= RECIPE.users; user++) {
    const p = GENRES.map((_, k) => RECIPE.taste * RECIPE.fade ** k * dice.normal());
    const bias = 0.35 * dice.normal();
    const count = RECIPE.fewestRatings + Math.round(RECIPE.typicalRatings * Math.exp(0.8 * dice.normal()));
    const joined = 0.9 * dice.uniform() ** 1.5;
    // People tend to watch what they expect to like, which gives ranking models something to find.
    const appeal = films.map(({ q, popularity }) => popularity * Math.exp(0.7 * dot(p, q)));
    for (const index of dice.weighted(appeal, Math.min(count, RECIPE.films * 0.6))) {
      const film = films[index];
      const t = joined + (1 - joined) * dice.uniform() ** 1.5;
      const r =
        3.25 + bias + film.bias + dot(p, film.q) + RECIPE.drift * (t - 0.5) + RECIPE.noise * dice.normal();
      rows.push({ user, film: film.movie.id, stars: Math.min(5, Math.max(1, Math.round(r))), t });
    }
  }

  const builder = new RatingsBuilder(true);
  for (const { user, film, stars, t } of rows.sort((a, b) => a.user - b.user || a.film - b.film)) {
    const time = FIRST_DAY + Math.floor(t * SPAN);
    builder.add(builder.userIndex.codeOfNumber(user), builder.itemIndex.codeOfNumber(film), stars, time);
  }
  return { ratings: builder.finish(), movies: films.map(({ movie }) => movie) };
}
