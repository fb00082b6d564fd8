import { describe, expect, it } from "vitest";
import { sampleDataset } from "../../data/sample.ts";
import { ALS } from "../../spark/index.ts";
import { mapOf } from "../../spark/values/value-map.ts";
import { sandboxInThread } from "../testing/sandbox-in-thread.ts";
import type { Cell } from "./cell.ts";
import { lend } from "./lend.ts";

describe("lend", () => {
  it("gives an equal value that shares no container with the original", () => {
    const make = () => ({
      rows: [[1, 2]],
      byUser: new Map([[1, { seen: new Set([7]) }]]),
      byPair: mapOf([[[1, 2], [3]]]),
      factors: Float32Array.of(1),
    });
    const original = make();
    const copy = lend(original);
    expect(copy).toEqual(original);
    copy.rows[0].pop();
    copy.byUser.get(1)?.seen.clear();
    copy.byPair.get([1, 2])?.pop();
    copy.factors[0] = 9;
    expect(original).toEqual(make());
    expect(copy.byPair.get([1, 2])).toEqual([]);
  });

  it("keeps cycles, and objects that are keys", () => {
    const user = { friends: [] as unknown[] };
    user.friends.push(user);
    const copy = lend({ user, scores: new Map([[user, 5]]) });
    expect(copy.user).not.toBe(user);
    expect(copy.user.friends[0]).toBe(copy.user);
    expect(copy.scores.get(copy.user)).toBe(5);
  });

  it("copies an estimator, whose settings can be changed", () => {
    const als = new ALS({ rank: 3 });
    expect(lend([als])[0].setRank(9).getRank()).toBe(9);
    expect(als.getRank()).toBe(3);
  });
});

it("lets an answer be run again, and lets its check see what it declares as it changes", async () => {
  const cells: Cell[] = [
    { id: "given", role: "example", source: "const queue = [1, 2, 3];", provides: ["queue"] },
    {
      id: "answer",
      role: "exercise",
      source: "const taken = [queue.shift()]; const take = () => taken.push(queue.shift());",
      provides: ["taken", "take"],
    },
    {
      id: "check",
      role: "check",
      source: 'take(); expectEqual("both", [taken, queue], [[1, 2], [1, 2, 3]]);',
      provides: [],
    },
  ];
  const sandbox = await sandboxInThread(sampleDataset());
  for (const _run of [1, 2]) {
    const { results } = await sandbox.outcomes(cells, ["answer", "check"]);
    expect(results.get("check")?.outcome).toEqual({ status: "ok", passed: ["both"] });
  }
});
