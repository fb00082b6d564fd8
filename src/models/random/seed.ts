import { UserError } from "../../data/user-error.ts";

/** A whole number of at most 64 bits; past 2^53, write it as a bigint. */
export type Seed = number | bigint;

export function checkSeed(seed: unknown): Seed {
  if (typeof seed === "number" && Number.isSafeInteger(seed)) return seed;
  if (typeof seed === "bigint" && BigInt.asIntN(64, seed) === seed) return seed;
  const shown = typeof seed === "string" ? `the text "${seed}"` : String(seed);
  throw new UserError(
    `A seed must be a whole number such as 42, not ${shown}. Past 2^53 and up to 64 bits, end it with n.`,
  );
}
