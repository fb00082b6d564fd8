import { type Previewable, preview } from "../../spark/host.ts";

const MOST_PARTS = 12;
const DEEPEST = 4;
const LONGEST_STRING = 200;

export function isPreviewable(value: unknown): value is Previewable {
  return typeof value === "object" && value !== null && preview in value;
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

export interface Container {
  readonly open: string;
  readonly close: string;
  readonly size: number;
  /** The first parts, each with the text that stands before it, such as "rank: ". */
  readonly parts: readonly { readonly key: string; readonly prefix: string; readonly value: unknown }[];
}

/** The first `most` parts of a list, map, set or object; null for a value that has no parts. */
export function containerOf(value: unknown, most: number): Container | null {
  if (typeof value !== "object" || value === null) return null;
  if (isPreviewable(value) || [Promise, Date, Error, RegExp].some((type) => value instanceof type))
    return null;
  if (isList(value) || value instanceof Set) {
    const parts = firstOf(value, most).map((part, index) => ({
      key: String(index),
      prefix: "",
      value: part,
    }));
    return value instanceof Set
      ? { open: "Set {", close: "}", size: value.size, parts }
      : { open: "[", close: "]", size: value.length, parts };
  }
  if (value instanceof Map) {
    const parts = firstOf(value, most).map(([key, part]) => ({
      key: valueText(key, 1),
      prefix: `${valueText(key, 1)} => `,
      value: part,
    }));
    return { open: "Map {", close: "}", size: value.size, parts };
  }
  const entries = Object.entries(value);
  const type = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const parts = entries.slice(0, most).map(([key, part]) => ({ key, prefix: `${key}: `, value: part }));
  return { open: type === "Object" ? "{" : `${type} {`, close: "}", size: entries.length, parts };
}

function firstOf<T>(values: Iterable<T>, most: number): T[] {
  const first: T[] = [];
  for (const value of values) if (first.push(value) >= most) break;
  return first;
}

/** A value on one line, much as it would be typed, and cut short where it is long or deep. */
export function valueText(value: unknown, depth = DEEPEST): string {
  const container = containerOf(value, depth > DEEPEST - 2 ? MOST_PARTS : MOST_PARTS / 2);
  if (!container) return simpleText(value);
  const { open, close, size, parts } = container;
  if (depth === 0 && size > 0) return `${open}…${close}`;
  const texts = parts.map((part) => part.prefix + valueText(part.value, depth - 1));
  return (
    open + [...texts, ...(size > parts.length ? [`… ${size - parts.length} more`] : [])].join(", ") + close
  );
}

function simpleText(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(cutShort(value, LONGEST_STRING));
  if (typeof value === "function") return `function ${value.name}`.trim();
  if (value instanceof Promise) return "Promise (not awaited)";
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  return isPreviewable(value) ? value[preview](0).title : cutShort(String(value), LONGEST_STRING);
}

export function cutShort(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
