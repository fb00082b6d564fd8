import { expect, it } from "vitest";
import { merge } from "./edits.ts";

it("keeps a cell that was deleted in one place and edited later in another, whichever is imported", () => {
  const cell = { lab: "a", id: "own_1", kind: "code", setAside: [] } as const;
  const deleted = { ...cell, source: "old", editedAt: 1, removed: true };
  const edited = { ...cell, source: "new", editedAt: 2 };
  expect(merge(edited, 3)(deleted)).toMatchObject({ source: "new", removed: false });
  expect(merge(deleted, 3)(edited)).toMatchObject({ source: "new", removed: false });
  expect(merge({ ...edited, editedAt: 0 }, 3)(deleted)).toMatchObject({ source: "old", removed: true });
});
