/** Past these, a fit or a recommendation is refused before any work is done. */
export const LIMITS = {
  /** The kernel's workspace is sized for this. */
  rank: 256,
  /** ALS and bias iterations, and SGD epochs. */
  iterations: 1000,
  partitions: 256,
  /** (users + items) × rank */
  factors: 100_000_000,
  /** Pairs of ratings that share an item (user-based) or a user (item-based). */
  neighbourComparisons: 20_000_000_000,
  /** Similarities kept. Only this limit cannot be known before the fit. */
  neighbourPairs: 60_000_000,
  /** Lists × their length. */
  recommendations: 50_000_000,
} as const;
