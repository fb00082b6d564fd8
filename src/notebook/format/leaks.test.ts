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

const HIDDEN = ["```ts check hidden", "secret();", "```"];

it.each([
  [
    ["````md hint", "Think.", "```", ...HIDDEN],
    "Line 8: This block is not closed before the cell on line 11.",
  ],
  [["~~~md hint", ...HIDDEN, "~~~"], "Line 8: This block is not closed before the cell on line 9."],
  [["```ts check", "visible();"], "Line 8: This block is never closed."],
  [
    ["```ts exercise id=two", "f(/*<*/ 1 /*>*/,", "/* < */ 2 /* > */);", "```"],
    "Line 10: The marks of a blank",
  ],
  ...["+ ", "1) ", "> - "].map((mark) => [
    HIDDEN.map((text, i) => (i === 0 ? mark : mark.replace(/[^>]/g, " ")) + text),
    "Line 8: A cell cannot be indented",
  ]),
])("refuses %j", (lines, message) => {
  expect(() => parseLab(labOf(...EXERCISE, ...lines))).toThrow(message);
});
