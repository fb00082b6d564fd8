import { describe, expect, it } from "vitest";
import { courseFiles } from "../course.ts";
import { exercisesOf } from "../lab.ts";
import { LabFormatError } from "./lab-fault.ts";
import { parseLab } from "./parse-lab.ts";

const fence = (info: string, body: string) => `\`\`\`${info}\n${body}\n\`\`\``;
const labOf = (...parts: string[]) => `---\nid: tiny\ntitle: Tiny\n---\n${parts.join("\n\n")}\n`;
const EXERCISE = fence(
  'ts exercise id=double title="Double it" points=2',
  "const twice = (x) => /*<*/ 2 * x /*>*/;",
);
const FULL = labOf(
  "Some *prose*.\n\n- a\n- b",
  "## Part one",
  fence("ts example", "const n = 1;"),
  EXERCISE,
  fence("md hint", "Multiply."),
  fence("ts check", "visible();"),
  fence("ts check hidden", "secret();"),
  fence("py", "print(1)"),
);

function faultsOf(text: string) {
  try {
    parseLab(text);
  } catch (error) {
    if (error instanceof LabFormatError) return error.faults;
    throw error;
  }
  return [];
}

describe("parseLab", () => {
  it("reads prose, headings, examples and exercises with their hints and checks", () => {
    expect(parseLab(FULL)).toMatchObject({
      id: "tiny",
      profile: "current",
      blocks: [
        { kind: "prose", markdown: "Some *prose*.\n\n- a\n- b", line: 5 },
        { kind: "heading", text: "Part one" },
        { kind: "example", provides: ["n"] },
        {
          kind: "exercise",
          title: "Double it",
          points: 2,
          starter: "const twice = (x) => <FILL IN>;",
          solution: "const twice = (x) => 2 * x;",
          provides: ["twice"],
          hints: ["Multiply."],
          checks: [{ hidden: false }, { hidden: true }],
        },
        { kind: "prose", markdown: fence("py", "print(1)") },
      ],
    });
  });

  it("reads a file saved on Windows as the same lab", () => {
    expect(parseLab(`\uFEFF${FULL.replaceAll("\n", "\r\n")}`)).toEqual(parseLab(FULL));
  });

  it("gives students the faulty code of a repair exercise", () => {
    const [exercise] = exercisesOf(
      parseLab(labOf(fence("ts exercise id=fix", "let a = /*<*/ 1 /*|*/ 2 /*>*/;"))),
    );
    expect([exercise.solution, exercise.starter]).toEqual(["let a = 1;", "let a = 2;"]);
  });

  it.each([
    ["front matter", "Just text", 1],
    ["“id” is missing", "---\ntitle: Tiny\n---\n", 1],
    ["newer Factorlab", "---\nformat: 2\nid: a\ntitle: Tiny\n---\n", 2],
    ["needs double quotes", "---\nid: a\ntitle: Week 2: errors\n---\n", 3],
    ["“author” is not a setting", "---\nid: a\ntitle: A\nauthor: B\n---\n", 4],
    ["goes in double quotes", labOf(fence("ts exercise id=a title='The mean'", "1")), 5],
    ["already used on line 5", labOf(EXERCISE, EXERCISE), 9],
    ["has no blank", labOf(fence("ts exercise id=a", "1")), 5],
    ["needs its /*>*/", labOf(fence("ts exercise id=a", "/*<*/ 1")), 5],
    ["must come after its exercise", labOf(fence("ts check", "1")), 5],
    ["“excercise” is not a kind of cell", labOf(fence("ts excercise id=a", "1")), 5],
    ["“hiden” is not a setting", labOf(EXERCISE, fence("ts check hiden", "1")), 9],
    ["not valid TypeScript", labOf(fence("ts example", "const a = 1;\nconst = 2;")), 7],
    ["cannot be indented", labOf(`- item\n\n${EXERCISE.replace(/^/gm, "  ")}`), 5],
  ])("reports “%s” with its line", (words, text, line) => {
    expect(faultsOf(text)).toEqual([{ line, message: expect.stringContaining(words) }]);
  });
});

describe("courseFiles", () => {
  const published = (solutions: boolean) => [...courseFiles([parseLab(FULL)], { solutions }).values()].join();

  it("never publishes a hidden check", () => {
    expect(published(true)).toContain("visible()");
    expect(published(true)).not.toContain("secret()");
  });

  it("leaves solutions out on request", () => {
    expect(published(true)).toContain("2 * x");
    expect(published(false)).not.toContain("2 * x");
  });
});
