import { expect, it } from "vitest";
import { parseLab } from "./parse-lab.ts";

const labOf = (...lines: string[]) => ["---", "id: a", "title: A", "---", ...lines].join("\n");
const EXERCISE = ["```ts exercise id=one", "const one = /*<*/ 1 /*>*/;", "```"];

it.each(["```ts", "```ts example", "```md hint"])("refuses a blank in a %s block", (fence) => {
  expect(() => parseLab(labOf(...EXERCISE, fence, "const two = /*<*/ 2 /*>*/;", "```"))).toThrow(
    "Line 8: Only an exercise can have blanks.",
  );
});

it("refuses an unclosed hint, which would swallow a hidden check", () => {
  const lab = labOf(...EXERCISE, "```md hint", "Think.", "```ts check hidden", "secret();", "```");
  expect(() => parseLab(lab)).toThrow("Line 8: This block is not closed before the cell on line 10.");
});

it("lets a longer fence quote a cell", () => {
  expect(parseLab(labOf("````md", "```ts example", "1", "```", "````")).blocks).toMatchObject([
    { kind: "prose" },
  ]);
});
