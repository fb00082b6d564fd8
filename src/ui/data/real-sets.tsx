import { LIMITS } from "../../data/limits.ts";
import { counted, megabytes } from "../../data/wording.ts";
import { DataTable } from "../controls/data-table.tsx";

const MOVIELENS = "https://grouplens.org/datasets/movielens";
const SETS = [
  ["MovieLens 100K", "100k", "100,000", "The classic for coursework. Start here."],
  ["MovieLens Latest Small", "latest", "100,836", "Newer films, in half stars."],
  ["MovieLens 1M", "1m", "1 million", "The usual benchmark in papers."],
  ["MovieLens 32M", "32m", "32 million", "Needs about 2 GB of memory."],
];

export function RealSets() {
  return (
    <>
      <p>
        GroupLens Research publishes the MovieLens sets, each under its own terms of use. Download a zip and
        drop it above as it is.
      </p>
      <DataTable
        label="MovieLens sets"
        columns={[{ name: "Set" }, { name: "Ratings", numeric: true }, { name: "About" }]}
        rows={SETS.map(([name, page, ...rest]) => [
          <a key={page} href={`${MOVIELENS}/${page}/`} target="_blank" rel="noreferrer">
            {name}
          </a>,
          ...rest,
        ])}
      />
      <p className="muted small">
        A file may have up to {counted(LIMITS.rows, "row")} and {megabytes(LIMITS.bytes)} unpacked.
      </p>
    </>
  );
}
