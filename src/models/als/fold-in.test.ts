import { expect, it } from "vitest";
import { fit } from "../testing/fit.ts";
import { patternedTriples, ratingsOf } from "../testing/ratings-of.ts";
import { foldIn } from "./fold-in.ts";

const triples = patternedTriples(15, 20, 0.5);
const firstUsers = triples.filter(([user]) => user === 0).map(([, item, r]) => [item, r] as const);

it.each([{}, { implicit: true }, { nonnegative: true }])(
  "gives a user's own factors back: %o",
  async (mode) => {
    const model = await fit({ kind: "als", rank: 5, ...mode }, ratingsOf(triples));
    const factors = foldIn(model, [...firstUsers, ["unknown", 5]]);
    expect([...factors]).toEqual([...model.userFactors.subarray(0, 5)].map((x) => expect.closeTo(x, 4)));
  },
);

it("gives zeros when no item is known", async () => {
  const model = await fit({ kind: "als", rank: 2 }, ratingsOf(triples));
  expect([...foldIn(model, [["unknown", 5]])]).toEqual([0, 0]);
});
