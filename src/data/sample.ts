import type { Dataset } from "./dataset.ts";
import { withFingerprint } from "./fingerprint.ts";
import { generateSample } from "./sample/generate.ts";
import { SAMPLE_NAME } from "./sample/name.ts";
import { tidyText } from "./tidy-text.ts";

/** The built-in ratings: made up from a seed, so that every lab runs with no download. */
export function sampleDataset(): Dataset {
  const { ratings, movies } = generateSample();
  return withFingerprint({
    name: SAMPLE_NAME,
    synthetic: true,
    feedback: "ratings",
    ratings,
    movies,
    ...tidyText(ratings, "sample.tsv", null),
    readyTestStart: null,
  });
}
