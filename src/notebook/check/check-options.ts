import { UserError } from "../../data/user-error.ts";
import { suggest } from "../../spark/arguments/suggest.ts";

const COMMON = ["tolerance", "anyOrder", "mistakes"];
const KNOWN = {
  expectEqual: { options: [...COMMON, "input"], tests: ["gives", "when"] },
  expectSame: { options: [...COMMON, "examples", "random", "trials"], tests: ["like", "when"] },
};

/** A misspelt option, or a mistake that can never match, would otherwise show only once a student met it. */
export function checkOptions(assertion: keyof typeof KNOWN, given: { mistakes?: readonly object[] }): void {
  const { options, tests } = KNOWN[assertion];
  checkNames(assertion, given, options);
  for (const mistake of given.mistakes ?? []) {
    checkNames(`A mistake of ${assertion}`, mistake, ["name", "advice", ...tests]);
    if (!("name" in mistake && "advice" in mistake && tests.some((test) => test in mistake)))
      throw new UserError(`A mistake of ${assertion} needs a name, advice, and ${tests.join(" or ")}.`);
  }
}

function checkNames(owner: string, given: object, known: readonly string[]): void {
  if (typeof given !== "object" || given === null)
    throw new UserError(`${owner} takes its options by name, as in { ${known[0]}: … }.`);
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown) throw new UserError(`${owner} has no option "${unknown}". ${suggest(unknown, known)}`);
}
