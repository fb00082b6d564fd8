import { codeOnly } from "./code-only.ts";

export interface Habit {
  readonly from: number;
  readonly to: number;
  /** How TypeScript spells it. */
  readonly advice: string;
}

type Rule = readonly [pattern: RegExp, advise: (match: RegExpExecArray) => string];

const LITERALS: Record<string, string> = { True: "true", False: "false", None: "null" };
const OPERATORS: Record<string, string> = { and: "&&", or: "||" };
const FUNCTIONS: Record<string, string> = {
  len: "`x.length` for an array and `x.count()` for an RDD",
  print: "`console.log(x)`",
  float: "`Number(x)`",
  int: "`Number(x)` for text and `Math.trunc(x)` for a number",
  str: "`String(x)`",
  abs: "`Math.abs(x)`",
  sqrt: "`Math.sqrt(x)`",
  sum: "`x.reduce((a, b) => a + b, 0)`",
  sorted: "`x.toSorted((a, b) => a - b)`",
  range: "`for (let i = 0; i < n; i++)`",
};

const RULES: readonly Rule[] = [
  [
    /\blambda\s+([\w(][\w\s,()]*):/g,
    ([, names]) =>
      `Python's \`lambda\` is an arrow in TypeScript: \`(${names.trim().replace(/^\((.*)\)$/, "[$1]")}) => …\`.`,
  ],
  [
    /(?<![.\w])(True|False|None)\b/g,
    ([word]) => `Python's \`${word}\` is \`${LITERALS[word]}\` in TypeScript.`,
  ],
  [
    /(?<=[\w)\]"] )(and|or)(?= [\w(!"])/g,
    ([word]) => `Python's \`${word}\` is \`${OPERATORS[word]}\` in TypeScript.`,
  ],
  [/(?<![.\w])not(?= \w)/g, () => "Python's `not x` is `!x` in TypeScript."],
  [
    /(?<=[\w\]"] )(?<!\belse )if(?= [^(\n][^\n;{]* else )/g,
    () => "Python's `a if test else b` is `test ? a : b` in TypeScript.",
  ],
  [/\belif\b/g, () => "Python's `elif` is `else if` in TypeScript."],
  [
    /\bdef\s+(\w+)\s*\(/g,
    ([, name]) => `Python's \`def ${name}(…):\` is \`function ${name}(…) { … }\` in TypeScript.`,
  ],
  [
    /(?<=[\w)\]])\[\s*(-\d+)\s*\]/g,
    ([, index]) => `\`x[${index}]\` is undefined in TypeScript: write \`x.at(${index})\`.`,
  ],
  [/(?<=[\w)\]])\[\s*-?\d*\s*:\s*-?\d*\s*\]/g, () => "Python's `x[a:b]` is `x.slice(a, b)` in TypeScript."],
  [/(?<=[\w)] ?)\^(?= ?(2|0?\.5)\b)/g, () => "A power is written `x ** 2`; `^` means something else."],
  [
    /(?<=\w\(.*, ?)seed(?= ?=(?![=>]) ?\d+\)(?! ?[{:=]))/g,
    () => "There are no keyword arguments in TypeScript: give the seed by its place, without `seed=`.",
  ],
  [/\.append(?=\()/g, () => "Python's `append` is `push` in TypeScript."],
  [/\bmath\.(\w+)/g, ([, name]) => `Python's \`math.${name}\` is \`Math.${name}\` in TypeScript.`],
  [/(?<=^|\s)#(?= )/gm, () => "A comment starts with `//` in TypeScript, not with `#`."],
  [
    /\bfor\s+(\w+)\s+in\s+(\w+)/g,
    ([, x, xs]) =>
      `Python's \`for ${x} in ${xs}\` is \`for (const ${x} of ${xs})\` or \`${xs}.map((${x}) => …)\` in TypeScript.`,
  ],
  [
    /(?<=\b(?:ALS|train|trainImplicit|\w+Evaluator|StringIndexer|Pipeline|CrossValidator)\((?:[^(){}]*,)?\s*)(\w+)\s*=(?![=>])/g,
    ([, name]) => `Keyword arguments go in an object in TypeScript: \`{ ${name}: … }\`.`,
  ],
];

/** Finds Python in a TypeScript cell. It is only advice, so it may guess. */
export function pythonHabits(source: string): Habit[] {
  const code = codeOnly(source);
  const rules = [
    ...RULES,
    ...Object.keys(FUNCTIONS)
      .filter((name) => !declares(code, name))
      .map(functionRule),
  ];
  const habits = rules.flatMap(([pattern, advise]) =>
    [...code.matchAll(pattern)].map((match) => ({
      from: match.index,
      to: match.index + match[0].length,
      advice: advise(match),
    })),
  );
  return [...habits, ...roundTuples(code)].sort((a, b) => a.from - b.from);
}

function declares(code: string, name: string): boolean {
  return new RegExp(`\\b(function|const|let|var)\\s+${name}\\b`).test(code);
}

function functionRule(name: string): Rule {
  return [
    new RegExp(`(?<![.\\w])${name}(?=\\()`, "g"),
    () => `Python's \`${name}(…)\` is ${FUNCTIONS[name]} in TypeScript.`,
  ];
}

/** `(a, b)` where a value is due is valid TypeScript, but it means just `b`. */
function roundTuples(code: string): Habit[] {
  return [...code.matchAll(/(?<=(?:=>|\breturn|[=(,[])\s*)\(/g)].flatMap(({ index: from }) => {
    let depth = 0;
    let hasComma = false;
    for (let at = from; at < code.length; at++) {
      if ("([{".includes(code[at])) depth++;
      else if (")]}".includes(code[at])) depth--;
      else if (code[at] === "," && depth === 1) hasComma = true;
      if (depth > 0) continue;
      const isParameters = /^\s*(=>|:)/.test(code.slice(at + 1));
      const advice =
        "A tuple takes square brackets in TypeScript: `[a, b]`. In round ones, `(a, b)` means just `b`.";
      return hasComma && !isParameters ? [{ from, to: at + 1, advice }] : [];
    }
    return [];
  });
}
