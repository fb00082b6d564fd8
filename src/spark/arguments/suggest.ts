import { closest, distance } from "fastest-levenshtein";

/** Names for one thing in Spark's two APIs and in other libraries. */
const SYNONYMS = [
  ["iterations", "maxIter", "epochs", "numIterations"],
  ["lambda", "regParam", "lambda_", "regularization", "reg"],
  ["blocks", "numUserBlocks", "numBlocks"],
  ["rank", "factors", "numFactors"],
  ["implicitPrefs", "implicit"],
  ["learningRate", "stepSize", "lr"],
  ["labelCol", "ratingCol"],
] as const;

function likeliest(wrong: string, names: readonly string[]): string | undefined {
  const synonym = SYNONYMS.find((group) => group.some((name) => name === wrong))?.find((name) =>
    names.includes(name),
  );
  if (synonym !== undefined || names.length === 0) return synonym;
  const lower = names.map((name) => name.toLowerCase());
  const near = closest(wrong.toLowerCase(), lower);
  // Two swapped letters count as two edits.
  const nearEnough = distance(wrong.toLowerCase(), near) <= Math.ceil(near.length / 3);
  return nearEnough ? names[lower.indexOf(near)] : undefined;
}

/** A sentence that points from a wrong name to the right one, or lists them all. */
export function suggest(wrong: string, names: readonly string[]): string {
  const name = likeliest(wrong, names);
  if (name !== undefined) return `Did you mean "${name}"?`;
  return names.length === 0 ? "There are none." : `Choose from: ${names.join(", ")}.`;
}
