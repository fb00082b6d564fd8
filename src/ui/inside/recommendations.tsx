import { counted, formatNumber } from "../../data/wording.ts";
import type { Recommendation } from "../../models/experiment/inside/explorer.ts";
import { DataTable } from "../controls/data-table.tsx";
import { type FilmLinkProps, FilmName } from "./film-name.tsx";
import { useOpenModel } from "./use-explorer.ts";

/** An implicit model's score is a preference near 0 to 1, and must not pass for a rating. */
export const scoreName = (implicit: boolean): string => (implicit ? "Preference" : "Predicted rating");

interface RecommendationsProps extends FilmLinkProps {
  readonly label: string;
  readonly list: readonly Recommendation[];
}

export function Recommendations({ label, list, onFilm }: RecommendationsProps) {
  const { implicit, lists } = useOpenModel();
  const reasons = ({ because }: Recommendation) =>
    because.map(({ film, share }) => (
      <div key={film.id} className="small">
        {film.title} <span className="muted">+{share.toFixed(2)}</span>
      </div>
    ));
  return (
    <>
      <DataTable
        label={label}
        columns={[
          { name: "Film" },
          { name: scoreName(implicit), numeric: true },
          { name: "Rests on", numeric: true },
          { name: "Owes most to" },
        ]}
        rows={list.map((entry) => [
          <FilmName key="film" film={entry.film} onFilm={onFilm} />,
          entry.score.toFixed(2),
          counted(entry.film.count, "rating").replace(" ", "\u00a0"),
          reasons(entry),
        ])}
      />
      <p className="muted small">
        Films already rated are left out
        {lists.minRatings > 1 && `, as are those with fewer than ${formatNumber(lists.minRatings)} ratings`}.
        A score is a sum with one term for each rating given; the largest terms are shown.{" "}
        {implicit
          ? "A preference puts films in order, and is not a rating."
          : "ALS does not keep its predictions within the scale."}
      </p>
    </>
  );
}
