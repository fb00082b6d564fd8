export const GROUPLENS = "https://files.grouplens.org/datasets/movielens/";

export interface MovieLensSet {
  /** GroupLens has it as NAME.zip, with its checksum in NAME.zip.md5. */
  readonly name: string;
  /** Its size, by which it is known under any name. */
  readonly ratings: number;
  readonly users: number;
  /** The file beside the zip that holds the terms of use. */
  readonly readme: string;
  readonly mayRedistribute: boolean;
}

const set = (name: string, ratings: number, users: number, readme: string, mayRedistribute: boolean) => ({
  name,
  ratings,
  users,
  readme: `${name}-README.${readme}`,
  mayRedistribute,
});

export const MOVIELENS: readonly MovieLensSet[] = [
  set("ml-latest-small", 100_836, 610, "html", true),
  set("ml-100k", 100_000, 943, "txt", false),
  set("ml-1m", 1_000_209, 6_040, "txt", false),
  set("ml-10m", 10_000_054, 69_878, "html", false),
  set("ml-25m", 25_000_095, 162_541, "html", false),
  set("ml-32m", 32_000_204, 200_948, "html", true),
];

export function termsOf({ name, readme, mayRedistribute }: MovieLensSet): string {
  return [
    `${name} is the work of GroupLens Research, University of Minnesota. Its terms of use, in short:`,
    "  - It is for research, with no guarantee. Commercial use needs GroupLens's permission.",
    "  - Credit it in what you publish (Harper and Konstan 2015, https://doi.org/10.1145/2827872).",
    "  - Do not suggest that GroupLens or the university endorses your work.",
    mayRedistribute
      ? "  - You may redistribute it, but only under the same terms."
      : "  - You may not redistribute it without permission, so do not put it on a site.",
    `The terms that bind you are at ${GROUPLENS}${readme}`,
  ].join("\n");
}
