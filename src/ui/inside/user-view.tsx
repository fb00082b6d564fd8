import type { Id } from "../../data/id.ts";
import { counted, formatNumber } from "../../data/wording.ts";
import { DataTable } from "../controls/data-table.tsx";
import { Notice } from "../controls/notice.tsx";
import { type FilmLinkProps, FilmName } from "./film-name.tsx";
import { Recommendations } from "./recommendations.tsx";
import { useAnswer, useOpenModel } from "./use-explorer.ts";

interface UserViewProps extends FilmLinkProps {
  /** The id as typed. */
  readonly name: string;
  readonly userIds: readonly Id[];
  readonly onUser: (name: string) => void;
}

export function UserView({ name, userIds, onUser, onFilm }: UserViewProps) {
  const { implicit } = useOpenModel();
  const { data: user, error } = useAnswer(["user", name], async (api, lists) =>
    name.trim() ? api.user(name, lists) : null,
  );
  return (
    <>
      <div className="row fields">
        <label className="field">
          User id
          <input size={12} value={name} onChange={({ target }) => onUser(target.value)} />
        </label>
        <button
          type="button"
          onClick={() => onUser(String(userIds[Math.floor(Math.random() * userIds.length)]))}
        >
          Pick one at random
        </button>
      </div>
      {error && <Notice tone="warn">{error.message}</Notice>}
      {user && (
        <div className="side-by-side">
          <section>
            <h2>What user {user.id} liked</h2>
            <DataTable
              label="Liked"
              columns={[{ name: "Film" }, { name: implicit ? "Value" : "Rating", numeric: true }]}
              rows={user.liked.map(({ film, value }) => [
                <FilmName key="film" film={film} onFilm={onFilm} />,
                formatNumber(value),
              ])}
            />
            <p className="muted small">The highest of their {counted(user.ratingCount, "rating")}.</p>
          </section>
          <section>
            <h2>What the model recommends</h2>
            <Recommendations label="Recommended" list={user.recommended} onFilm={onFilm} />
          </section>
        </div>
      )}
    </>
  );
}
