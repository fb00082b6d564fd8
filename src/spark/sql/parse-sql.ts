import { UserError } from "../../data/user-error.ts";
import { counted } from "../../data/wording.ts";
import { suggest } from "../arguments/suggest.ts";
import * as aggregates from "./aggregates.ts";
import type { Column } from "./column.ts";
import * as scalars from "./scalars.ts";

const { col, lit } = scalars;
const TOKEN =
  /\d+\.?\d*(?:e[+-]?\d+)?|\.\d+|[\p{L}_][\p{L}\d_.]*|`[^`]*`|'(?:[^']|'')*'|"[^"]*"|[<>=!]=|<>|\S/giu;

const OPERATORS = [
  { or: "or" },
  { and: "and" },
  { "=": "eq", "==": "eq", "!=": "neq", "<>": "neq", "<": "lt", "<=": "leq", ">": "gt", ">=": "geq" },
  { "+": "plus", "-": "minus" },
  { "*": "multiply", "/": "divide", "%": "mod" },
] as const;
/** The level in OPERATORS of comparisons, which NOT, IS, IN, BETWEEN and LIKE share. */
const COMPARISON = 2;

/** Every other function takes one. */
const ARGUMENT_COUNTS: Readonly<Record<string, readonly number[] | "any">> = {
  log: [1, 2],
  pow: [2],
  array_contains: [2],
  greatest: "any",
  least: "any",
  coalesce: "any",
  struct: "any",
  countdistinct: "any",
};

/** The functions whose arguments are all columns. */
function functionNamed(name: string): (...columns: Column[]) => Column {
  const { abs, sqrt, exp, log, log1p, floor, ceil, pow, greatest, least, coalesce } = scalars;
  const { isnan, isnull, size, array_contains, lower, upper, explode, struct } = scalars;
  const numeric = { abs, sqrt, exp, log, log1p, floor, ceil, pow, greatest, least, coalesce };
  const others = { isnan, isnull, size, array_contains, lower, upper, explode, struct };
  const known = Object.entries({ ...aggregates, ...numeric, ...others });
  const found = known.find(([other]) => other.toLowerCase() === name.toLowerCase());
  if (found) return found[1];
  const names = known.map(([other]) => other);
  throw new UserError(
    `SQL text has no function "${name}" here. ${suggest(name, [...names, "round", "cast"])}`,
  );
}

/** Reads an expression by recursive descent, one level of OPERATORS at a time. */
class Parser {
  readonly #text: string;
  readonly #tokens: string[];

  constructor(text: string) {
    this.#text = text;
    this.#tokens = text.match(TOKEN) ?? [];
  }

  #fail(expected: string): never {
    const found = this.#tokens.length > 0 ? `"${this.#tokens[0]}"` : "the end";
    const advice = /&&|\|\||===/.test(this.#text) ? " In SQL text, write AND, OR and =." : "";
    throw new UserError(`Cannot read "${this.#text}": expected ${expected} but found ${found}.${advice}`);
  }

  #takes(word: string): boolean {
    return this.#tokens[0]?.toLowerCase() === word && this.#tokens.shift() !== undefined;
  }

  #needs(word: string): void {
    if (!this.#takes(word)) this.#fail(`"${word.toUpperCase()}"`);
  }

  #name(): string {
    if (!/^([\p{L}_]|`.)/u.test(this.#tokens[0] ?? "")) this.#fail("a column or a value");
    return String(this.#tokens.shift()).replaceAll("`", "");
  }

  #literal(): string | number | undefined {
    const [token = "", next = ""] = this.#tokens;
    if (token === "-" && /^\.?\d/.test(next)) return Number(this.#tokens.splice(0, 2).join(""));
    if (/^\.?\d/.test(token)) return Number(this.#tokens.shift());
    if (/^['"]./s.test(token)) return this.#tokens.shift()?.slice(1, -1).replaceAll("''", "'");
    return undefined;
  }

  #list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.#takes(",")) items.push(item());
    this.#needs(")");
    return items;
  }

  #closed(column: Column): Column {
    this.#needs(")");
    return column;
  }

  #call(name: string): Column {
    const lower = name.toLowerCase();
    if (lower === "count" && this.#takes("*")) return this.#closed(aggregates.count());
    if (lower !== "cast" && lower !== "round") {
      const f = lower === "count" && this.#takes("distinct") ? aggregates.countDistinct : functionNamed(name);
      const inputs = this.#list(() => this.#level(0));
      const wanted = ARGUMENT_COUNTS[f === aggregates.countDistinct ? "countdistinct" : lower] ?? [1];
      if (wanted === "any" || wanted.includes(inputs.length)) return f(...inputs);
      throw new UserError(
        `Cannot read "${this.#text}": ${name} takes ${wanted.map((count) => counted(count, "argument")).join(" or ")} here, not ${inputs.length}.`,
      );
    }
    const input = this.#level(0);
    if (lower === "round")
      return this.#closed(scalars.round(input, this.#takes(",") ? Number(this.#literal()) : 0));
    this.#needs("as");
    return this.#closed(input.cast(this.#name()));
  }

  #atom(): Column {
    const literal = this.#literal();
    if (literal !== undefined) return lit(literal);
    if (this.#takes("-")) return lit(0).minus(this.#atom());
    if (this.#takes("(")) return this.#closed(this.#level(0));
    for (const value of [true, false, null]) if (this.#takes(String(value))) return lit(value);
    const name = this.#name();
    return this.#takes("(") ? this.#call(name) : col(name);
  }

  #predicate(left: Column): Column {
    if (this.#takes("is")) {
      const test = this.#takes("not") ? left.isNotNull() : left.isNull();
      this.#needs("null");
      return test;
    }
    if (this.#takes("not")) {
      const test = this.#predicate(left);
      return test === left ? this.#fail("IN, LIKE or BETWEEN") : test.not();
    }
    if (this.#takes("like")) return left.like(String(this.#literal() ?? this.#fail("a pattern")));
    if (this.#takes("in")) {
      this.#needs("(");
      return left.isin(this.#list(() => this.#literal() ?? this.#fail("a value")));
    }
    if (!this.#takes("between")) return left;
    const low = this.#level(COMPARISON + 1);
    this.#needs("and");
    return left.between(low, this.#level(COMPARISON + 1));
  }

  #level(level: number): Column {
    if (level === OPERATORS.length) return this.#atom();
    if (level === COMPARISON && this.#takes("not")) return this.#level(level).not();
    let left = this.#level(level + 1);
    for (;;) {
      const operator = Object.entries(OPERATORS[level]).find(([symbol]) => this.#takes(symbol));
      if (!operator) return level === COMPARISON ? this.#predicate(left) : left;
      left = left[operator[1]](this.#level(level + 1));
    }
  }

  parse(): Column {
    const column = this.#level(0);
    const named = this.#takes("as") ? column.alias(this.#name()) : column;
    return this.#tokens.length > 0 ? this.#fail("an operator") : named;
  }
}

/** A Column from SQL text, such as `"rating > 3 AND userId IN (1, 2)"` or `"rating - 3 AS centred"`. */
export function expr(text: string): Column {
  return new Parser(String(text)).parse();
}
