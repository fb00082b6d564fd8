import { useDeferredValue, useMemo, useState } from "react";
import { counted, formatNumber } from "../../data/wording.ts";
import type { DatasetOutline } from "../../storage/dataset-database.ts";
import { DataTable } from "../controls/data-table.tsx";
import { itemRows, searchItems } from "./item-rows.ts";

const FIRST_ROWS = 15;
const MORE_ROWS = 100;

export function ItemTable({ outline }: { readonly outline: DatasetOutline }) {
  const [query, setQuery] = useState("");
  const [shown, setShown] = useState(FIRST_ROWS);
  const settledQuery = useDeferredValue(query);
  const all = useMemo(() => itemRows(outline), [outline]);
  const found = useMemo(() => searchItems(all, settledQuery), [all, settledQuery]);
  const hasTitles = outline.movies.length > 0;
  const hasGenres = outline.movies.some(({ genres }) => genres.length > 0);
  const present = <Cell,>(cells: Cell[]) =>
    cells.filter((_, column) => [true, hasTitles, hasGenres][column] ?? true);
  return (
    <div className="item-table">
      <div className="row fields">
        <label className="field">
          Search by {hasTitles ? "title, genre or id" : "id"}
          <input type="search" value={query} onChange={(event) => setQuery(event.target.value)} />
        </label>
        <span className="muted small" role="status">
          {found.length === 0
            ? "Nothing matches. Try fewer words."
            : `${counted(found.length, "item")}, most users first`}
        </span>
      </div>
      <DataTable
        label="Items"
        columns={present([
          { name: "Id" },
          { name: "Title" },
          { name: "Genres" },
          { name: "Users", numeric: true },
          { name: "Mean", numeric: true },
        ])}
        rows={found
          .slice(0, shown)
          .map(({ id, movie, count, mean }) =>
            present([id, movie?.title, movie?.genres.join(", "), formatNumber(count), mean?.toFixed(2)]),
          )}
      />
      {found.length > shown && (
        <button type="button" className="quiet" onClick={() => setShown(shown + MORE_ROWS)}>
          Show more
        </button>
      )}
    </div>
  );
}
