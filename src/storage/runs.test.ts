import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { openDB } from "idb";
import { beforeEach, expect, test } from "vitest";
import stored from "./fixtures/runs-v1.json";
import { databaseName } from "./namespace.ts";
import { changeRun, idOf, listRuns, merged } from "./runs.ts";

// The fixture is a browser's store as the first release left it. It must open in every release.
beforeEach(async () => {
  globalThis.indexedDB = new IDBFactory();
  const database = await openDB(databaseName("runs"), 1, {
    upgrade: (made) => made.createObjectStore("runs", { keyPath: "id" }),
  });
  for (const record of [...stored, { id: "later", savedAt: 0, run: { version: 99 } }])
    await database.put("runs", record);
  database.close();
});

test("version 1 runs open under the same ids, and one that cannot be read hides no other", async () => {
  const runs = await listRuns();
  expect(runs).toEqual(stored);
  expect(runs.map(({ run }) => idOf(run))).toEqual(stored.map(({ id }) => id));
});

test("saving a run again keeps its name, and the points that another tab finished", async () => {
  const [{ id, run }] = (await listRuns()).filter(({ run }) => run.engine === "factorlab");
  const [first, ...rest] = run.points;
  await changeRun(id, () => undefined);
  expect(await listRuns()).toHaveLength(stored.length - 1);
  await changeRun(id, (before) => merged(before, { ...run, name: "Mine", points: rest }, 1));
  await changeRun(id, (before) => merged(before, { ...run, points: [first] }, 2));
  const saved = (await listRuns()).find((each) => each.id === id);
  expect(saved?.run.name).toBe("Mine");
  expect(new Set(saved?.run.points)).toEqual(new Set(run.points));
});
