import { expect, it } from "vitest";
import { sampleDataset } from "../../data/sample.ts";
import { parseLab } from "../format/parse-lab.ts";
import { sandboxInThread } from "../testing/sandbox-in-thread.ts";
import { checkLab } from "./check-lab.ts";

async function reportOn(exercise: string, ...checks: string[]) {
  const cells = [`ts exercise id=a\n${exercise}`, ...checks.map((check) => `ts check\n${check}`)];
  const lab = parseLab(
    `---\nid: tiny\ntitle: Tiny\n---\n${cells.map((cell) => `\`\`\`${cell}\n\`\`\``).join("\n")}`,
  );
  return checkLab(lab, await sandboxInThread(sampleDataset()), 60);
}

const TWO = "const x = /*<*/ 2 /*>*/;";

it("finds no fault in a sound exercise", async () => {
  expect(await reportOn(TWO, 'expectEqual("x", x, 2)')).toMatchObject({ faults: [], sound: [{ id: "a" }] });
});

it("runs each solution once, and lists the sound exercises in the lab's order", async () => {
  const step = (name: string, value: string, expected: number) =>
    `\`\`\`ts exercise id=${name}\nconst ${name} = /*<*/ ${value} /*>*/;\n\`\`\`\n` +
    `\`\`\`ts check\nexpectEqual("it", ${name}, ${expected})\n\`\`\`\n`;
  const steps = step("a", "1", 1) + step("b", "a + 1", 2) + step("c", "b + 1", 3);
  const sandbox = await sandboxInThread(sampleDataset());
  const started: string[] = [];
  const run = (cells, targets, onEvent) =>
    sandbox.run(cells, targets, (event) => {
      if (event.type === "start" && !event.id.includes(".")) started.push(event.id);
      onEvent(event);
    });
  const report = await checkLab(parseLab(`---\nid: t\ntitle: T\n---\n${steps}`), { ...sandbox, run }, 60);
  expect(report.sound.map(({ id }) => id)).toEqual(["a", "b", "c"]);
  // Once solved and once unfilled.
  expect(started.toSorted()).toEqual(["a", "a", "b", "b", "c", "c"]);
});

it.each([
  ["The solution of “a” fails", 8, TWO, ['expectEqual("x", x, 3)']],
  ["Nothing is called `nope`", 6, "const x = /*<*/ nope /*>*/;", ['expectEqual("x", x, 3)']],
  ["Expected 3, but got 2.", 8, TWO, ['expectEqual("x", x, 3)']],
  ['Did you mean "tolerance"?', 9, TWO, ['expectEqual("x", x, 2, { tolerence: 1 })']],
  [
    'no option "like"',
    9,
    TWO,
    ['expectEqual("x", x, 2, { mistakes: [{ name: "a", advice: "b", like: 1 }] })'],
  ],
  ["like or when", 9, TWO, ['expectSame("x", () => x, () => 2, { mistakes: [{ name: "a", advice: "b" }] })']],
  ["asserted nothing", 8, TWO, ["x"]],
  ["has no check", 5, TWO, []],
  ["passes unfilled", 5, TWO, ['expectTrue("x", x !== 3, "")']],
  ["passes unfilled", 5, "const x = /*<*/ 2 /*|*/ 1 /*>*/;", ['expectTrue("x", x > 0, "")']],
])("reports “%s” on line %i", async (words, line, exercise, checks) => {
  expect((await reportOn(exercise, ...checks)).faults).toEqual([
    { line, message: expect.stringContaining(words) },
  ]);
});

it("says why a step does not apply, and does not count it as sound", async () => {
  expect(await reportOn(TWO, 'notApplicable("No times.")')).toMatchObject({
    faults: [],
    sound: [],
    skipped: [{ message: expect.stringContaining("No times.") }],
  });
});
