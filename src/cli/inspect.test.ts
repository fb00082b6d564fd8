import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { afterAll, expect, test, vi } from "vitest";
import { addInspect } from "./inspect.ts";
import { loadData } from "./load-data.ts";

const folder = mkdtempSync(join(tmpdir(), "factorlab-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function inspect(...words: string[]): Promise<string> {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    const program = new Command().exitOverride();
    addInspect(program);
    await program.parseAsync(["inspect", ...words], { from: "user" });
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

const messy = file("messy.csv", "user,item,rating\n1,10,4\n1,10,2\n2,10,5\n,20,\u001b[31m3\n");

test("JSON has the counts", async () => {
  const titles = file("names.txt", "10\tUp\n20\tIt\n");
  const figures = {
    ratings: 2,
    users: 2,
    items: 1,
    min: 2,
    max: 5,
    mean: 3.5,
    skipped: 1,
    duplicates: 1,
    titles: 2,
  };
  expect(JSON.parse(await inspect(messy, "--json", "--titles", titles))).toMatchObject(figures);
});

test("the text says what was left out, and passes no control characters to the terminal", async () => {
  const text = await inspect(messy);
  expect(text).toContain("Skipped 1 row with no user:\n  messy.csv, line 5: ,20, [31m3");
  expect(text).toContain("1 row repeated a user and item pair; the latest of each pair was kept.");
});

test("a question names flags that answer it", async () => {
  const path = file("vague.csv", "user,item,liking\n1,10,4\n1,20,2\n");
  const message = await inspect(path).catch((error: Error) => error.message);
  const answers = Array.from(message.matchAll(/(--[^(]+) \(/g), ([, flags]) => flags.split(" "));
  const means = [];
  for (const flags of answers) means.push(JSON.parse(await inspect(path, "--json", ...flags)).mean);
  expect(means).toEqual([3, 1]);
});

test("flags correct the separator and the header", async () => {
  const path = file("odd.txt", "1\t2\t3\n4\t5\t6\n");
  const ratings = async (...flags: string[]) => JSON.parse(await inspect(path, "--json", ...flags)).ratings;
  expect([
    await ratings("--separator", "tab", "--no-header"),
    await ratings("--separator", "\\t", "--header"),
  ]).toEqual([2, 1]);
});

test("a missing path is one sentence", async () => {
  await expect(inspect(join(folder, "absent"))).rejects.toThrow(/^There is no file or folder at .*absent\.$/);
});

test("other commands warn of skipped and repeated rows on standard error", async () => {
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  await loadData(messy);
  expect(error.mock.calls.join("\n")).toMatch(/Skipped 1 row.*\n1 row repeated/);
  error.mockRestore();
});
