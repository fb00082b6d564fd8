import { counted } from "../../data/wording.ts";
import { containerOf, isList, valueText } from "../show/value-text.ts";
import { isSame, sorted } from "./compare.ts";
import type { Comparison, Segment } from "./failure.ts";

const MOST_SHOWN = 8;
const DEEPEST = 5;

/** The two values as marked text. Of a long list, only the first row that differs is shown. */
export function comparisonOf(actual: unknown, expected: unknown, tolerance?: number): Comparison {
  let part: string | null = null;
  let [a, e] = [actual, expected];
  if (a instanceof Map && e instanceof Map && e.size > MOST_SHOWN) [a, e] = [sorted([...a]), sorted([...e])];
  if (Array.isArray(a) && Array.isArray(e) && e.length > MOST_SHOWN) {
    const index = firstDifference(a, e, tolerance);
    part = "first row that differs";
    [a, e] = [a[index], e[index]];
  }
  return { part, expected: marked(e, a, tolerance, DEEPEST), actual: marked(a, e, tolerance, DEEPEST) };
}

function firstDifference(
  actual: ArrayLike<unknown>,
  expected: ArrayLike<unknown>,
  tolerance?: number,
): number {
  let index = 0;
  while (index < expected.length && isSame(actual[index], expected[index], tolerance)) index++;
  return index;
}

function marked(value: unknown, other: unknown, tolerance: number | undefined, depth: number): Segment[] {
  const plain = (text: string): Segment => ({ text, differs: false });
  if (isSame(value, other, tolerance)) return [plain(valueText(value))];
  const [mine, theirs] = [containerOf(value, MOST_SHOWN), containerOf(other, 1000)];
  if (!mine || mine.size === 0 || mine.open !== theirs?.open || depth === 0)
    return [{ text: valueText(value), differs: true }];
  const parts = mine.parts.flatMap((part, index): Segment[] => {
    const counterpart = theirs.parts.find(({ key }) => key === part.key);
    const comma = plain(index === 0 ? "" : ", ");
    if (!counterpart) return [comma, { text: part.prefix + valueText(part.value), differs: true }];
    return [comma, plain(part.prefix), ...marked(part.value, counterpart.value, tolerance, depth - 1)];
  });
  const rest = mine.size > MOST_SHOWN ? `, … ${mine.size - MOST_SHOWN} more` : "";
  return [plain(mine.open), ...parts, plain(rest + mine.close)].filter(({ text }) => text !== "");
}

export interface Diagnosis {
  /** Set where the slip is one that any exercise can meet. */
  readonly mistake: string | null;
  readonly advice: string;
}

/** What can be said of a wrong value without knowing the exercise. */
export function diagnose(actual: unknown, expected: unknown, tolerance?: number): Diagnosis {
  const say = (advice: string, mistake: string | null = null) => ({ mistake, advice });
  if (isList(actual) && isList(expected)) {
    if (actual.length !== expected.length) {
      const noun = containerOf(expected[0], 1) ? "row" : "element";
      return say(`there should be ${counted(expected.length, noun)}, not ${actual.length}.`);
    }
    if (isSame(sorted(Array.from(actual)), sorted(Array.from(expected)), tolerance))
      return say("the values are right, but their order is not.");
    const index = firstDifference(actual, expected, tolerance);
    return diagnose(actual[index], expected[index], tolerance);
  }
  if (kindOf(actual) === "an object" && kindOf(expected) === "an object" && !(actual instanceof Promise)) {
    const fields = new Map(Object.entries(Object(actual)));
    const wrong = Object.entries(Object(expected)).find(
      ([name, value]) => !isSame(fields.get(name), value, tolerance),
    );
    if (wrong)
      return fields.has(wrong[0])
        ? diagnose(fields.get(wrong[0]), wrong[1], tolerance)
        : say(`\`${wrong[0]}\` is missing.`);
  }
  if (actual instanceof Promise)
    return say("this is a Promise, so put `await` before the call that makes it.", "Forgotten await");
  if (actual === undefined) {
    return say(
      "a value is undefined. A function with { braces } needs `return`, an index must be in range, and `show()` prints but gives nothing back.",
    );
  }
  if (typeof expected === "number" && typeof actual === "string") {
    return say(
      "text stands where a number should, so convert it with `Number(…)`.",
      "Text instead of a number",
    );
  }
  if (typeof expected === "number" && Number.isNaN(actual)) {
    return say("it holds NaN, which comes from 0 / 0 or from arithmetic on something that is not a number.");
  }
  if (kindOf(actual) !== kindOf(expected))
    return say(`${kindOf(actual)} stands where ${kindOf(expected)} should.`);
  return say("compare the marked values, and work this case through by hand.");
}

function kindOf(value: unknown): string {
  if (isList(value)) return "an array";
  if (value instanceof Map) return "a Map";
  if (value instanceof Set) return "a Set";
  if (value === null || value === undefined) return String(value);
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
