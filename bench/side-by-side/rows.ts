import type { LooseSpec } from "../../src/models/complete-spec.ts";
import type { OurJob, Settings } from "./page/jobs.ts";

export interface Ours extends Settings {
  readonly job: OurJob;
}

/** A function of `peers/<library>_peer.py`, which is given the same spec as we are. */
export interface Theirs {
  readonly library: "spark" | "cmfrec" | "implicit" | "surprise" | "pandas";
  readonly job: string;
}

export interface Row {
  /** What `--rows` selects by. */
  readonly group: string;
  readonly label: string;
  readonly peer: string;
  readonly measure: "RMSE" | "NDCG@10" | "rows";
  /** How many times faster we aim to be; none for a row that is only reported. */
  readonly target?: number;
  readonly ours: Ours;
  readonly theirs: Theirs | Ours;
}

export const RANKS = [10, 25, 50, 100];

// Two blocks for two cores is Spark's quickest set-up. For us it only decides the random start.
const explicit = (rank: number) =>
  ({ kind: "als", rank, iterations: 10, regParam: 0.1, userBlocks: 2, seed: 6012 }) as const;
const implicit = (rank: number) =>
  ({ kind: "als", rank, iterations: 15, regParam: 0.1, implicit: true, alpha: 1, solver: "cg" }) as const;

const explicitRows = (row: Pick<Row, "group" | "peer" | "target">, theirs: Theirs | null, more = {}) =>
  RANKS.map((rank): Row => {
    const ours = { job: "fit", spec: { ...explicit(rank), ...more } } as const;
    const label = `Explicit ALS${"solver" in more ? " by CG" : ""}, rank ${rank}`;
    return { ...row, label, measure: "RMSE", ours, theirs: theirs ?? { ...ours, workers: 1 } };
  });

const implicitRow = (label: string, spec: LooseSpec, target?: number): Row => ({
  group: "implicit",
  label,
  peer: "implicit, CG",
  measure: "NDCG@10",
  target,
  ours: { job: "fitForRanking", spec },
  theirs: { library: "implicit", job: "fit" },
});

export const ROWS: readonly Row[] = [
  ...explicitRows({ group: "spark", peer: "Spark `local[2]`", target: 15 }, { library: "spark", job: "fit" }),
  ...explicitRows(
    { group: "cmfrec", peer: "cmfrec, Cholesky", target: 2 },
    { library: "cmfrec", job: "fit" },
  ),
  ...explicitRows({ group: "cg", peer: "cmfrec, CG" }, { library: "cmfrec", job: "fit" }, { solver: "cg" }),
  ...[64, 128].flatMap((rank) => [
    implicitRow(`Implicit ALS by CG, rank ${rank}`, implicit(rank), 1),
    implicitRow(`Implicit ALS, exact, rank ${rank}`, { ...implicit(rank), solver: "cholesky" }),
  ]),
  {
    group: "sgd",
    label: "Biased SGD, rank 100, 20 epochs",
    peer: "Surprise SVD",
    measure: "RMSE",
    target: 5,
    ours: { job: "fit", spec: { kind: "sgd", rank: 100, epochs: 20 } },
    theirs: { library: "surprise", job: "svd" },
  },
  {
    group: "neighbours",
    label: "User-based CF, fit and predict",
    peer: "Surprise KNNWithMeans",
    measure: "RMSE",
    target: 10,
    ours: { job: "fitAndPredict", spec: { kind: "neighbours", k: 40, minSimilarity: 0 } },
    theirs: { library: "surprise", job: "neighbours" },
  },
  {
    group: "top-ten",
    label: "Top ten for all users, rank 64",
    peer: "implicit, batched",
    measure: "NDCG@10",
    target: 1,
    ours: { job: "topTen", spec: implicit(64) },
    theirs: { library: "implicit", job: "top_ten" },
  },
  {
    group: "csv",
    label: "Reading the ratings as CSV",
    peer: "pandas, C engine",
    measure: "rows",
    target: 1,
    ours: { job: "read" },
    theirs: { library: "pandas", job: "read" },
  },
  ...explicitRows({ group: "workers", peer: "Factorlab on one worker", target: 1.7 }, null),
];
