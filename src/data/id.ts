/** A user's or an item's own id: a number when it is a plain whole number, otherwise its text. */
export type Id = number | string;

const PLAIN_WHOLE_NUMBER = /^(0|-?[1-9]\d*)$/;

/**
 * Turns an id's text into a number where nothing is lost: `"196"` gives 196, while `"A17"`, `"007"` and
 * digits past 2^53 stay text, so that two different ids never become one.
 */
export function toId(text: string): Id {
  if (!PLAIN_WHOLE_NUMBER.test(text)) return text;
  const number = Number(text);
  return Number.isSafeInteger(number) ? number : text;
}

/** Ascending order: numbers by value, then text by code unit. */
export function compareIds(a: Id, b: Id): number {
  if (typeof a === "number") return typeof b === "number" ? a - b : -1;
  if (typeof b === "number") return 1;
  return a < b ? -1 : a > b ? 1 : 0;
}
