import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import guide from "../../../docs/lab-format.md?raw";
import { sampleDataset } from "../../data/sample.ts";
import { checkLab } from "../../notebook/check/check-lab.ts";
import { parseLab } from "../../notebook/format/parse-lab.ts";
import { sandboxInThread } from "../../notebook/testing/sandbox-in-thread.ts";
import { newLab } from "./new-lab.ts";

const folder = mkdtempSync(join(tmpdir(), "factorlab-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function written(name: string, builtInId?: string): Promise<string> {
  await newLab(join(folder, name), builtInId);
  return readFileSync(join(folder, name), "utf8");
}

async function reportOn(text: string) {
  const { faults, sound } = await checkLab(parseLab(text), await sandboxInThread(sampleDataset()), 60);
  return { faults, sound: sound.map(({ id }) => id) };
}

it("writes a lab with no fault", async () => {
  expect(await reportOn(await written("new/first.md"))).toEqual({
    faults: [],
    sound: ["mean", "damped-mean"],
  });
});

it("is matched by the example in the guide to the format, which has no fault either", async () => {
  const example = /^````md\n([\s\S]*?)^````$/m.exec(guide)?.[1] ?? "";
  expect(await reportOn(example)).toEqual({ faults: [], sound: ["liked-share", "highest"] });
});

it.each([
  ["week-1.md", "week-1", "Week 1"],
  ["2024.md", "2024", "2024"],
  ["Café $& more.md", "cafe-more", "Café $& more"],
  ["推荐.md", "my-lab", "推荐"],
])("names the lab after %s", async (name, id, title) => {
  expect(parseLab(await written(name))).toMatchObject({ id, title });
});

it("copies a built-in lab under its own id, so that answers to it can be marked", async () => {
  expect(await written("mine.md", "first-recommenders")).toBe(
    readFileSync("src/labs/1-first-recommenders.md", "utf8"),
  );
  await expect(written("other.md", "none")).rejects.toThrow("none is not a built-in lab (first-recommenders");
});

it("never replaces a file", async () => {
  writeFileSync(join(folder, "taken.md"), "mine");
  await expect(written("taken.md")).rejects.toThrow("already exists");
  expect(readFileSync(join(folder, "taken.md"), "utf8")).toBe("mine");
});
