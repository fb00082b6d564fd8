const MAX_PARTS = 4;

function literal(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  const list = (parts: string[], total: number) => [...parts, ...(total > MAX_PARTS ? ["…"] : [])].join(", ");
  if (Array.isArray(value)) {
    if (depth > 2) return "[…]";
    const parts = value.slice(0, MAX_PARTS).map((part) => literal(part, depth + 1));
    return `[${list(parts, value.length)}]`;
  }
  if (Symbol.toStringTag in value) {
    const kind = String(value[Symbol.toStringTag]);
    return `${/^([AEIO]|RDD)/.test(kind) ? "an" : "a"} ${kind}`;
  }
  if (depth > 2) return "{…}";
  const fields = Object.entries(value);
  const parts = fields.slice(0, MAX_PARTS).map(([name, field]) => `${name}: ${literal(field, depth + 1)}`);
  return `{ ${list(parts, fields.length)} }`;
}

/** A value in a few words, for an error message. */
export function describe(value: unknown): string {
  if (value instanceof Promise) return "a Promise (is an await missing?)";
  return typeof value === "string" ? `the text ${literal(value, 0)}` : literal(value, 0);
}
