import { readFileSync } from "node:fs";
import { transform } from "sucrase";
import { expect, test } from "vitest";
import { sampleDataset } from "../data/sample.ts";
import { createPlot } from "../notebook/show/plot.ts";
import * as library from "./library.ts";
import { scopeOf } from "./testing/scope.ts";

const page = readFileSync(new URL("../../docs/cell-api.md", import.meta.url), "utf8");
const examples = [...page.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);
const AsyncFunction = Object.getPrototypeOf(async () => {}).constructor;

test("the cell API page names everything that cells get", () => {
  const names = Object.keys(library).filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(page));
  expect(names).toEqual([]);
});

test("every example on it runs, and shows something", async () => {
  expect(examples.length).toBeGreaterThan(0);
  for (const code of examples) {
    const scope = await scopeOf(sampleDataset());
    const statements = transform(code, { transforms: ["typescript"] })
      .code.trim()
      .split(/\n(?=[\w(])/);
    const body = [...statements.slice(0, -1), `return ${statements.at(-1)}`].join("\n");
    const charts: unknown[] = [];
    const names = { ...scope, plot: createPlot((chart) => charts.push(chart)), console: { log() {} } };
    const result = await new AsyncFunction(...Object.keys(names), body)(...Object.values(names));
    expect(result ?? charts[0] ?? scope.tables[0]?.rows[0], code).toBeDefined();
  }
});
