import { UserError } from "../../data/user-error.ts";
import { suggest } from "../arguments/suggest.ts";
import { describe } from "../values/describe.ts";

export type ScalarType =
  "integer" | "long" | "float" | "double" | "string" | "boolean" | "timestamp" | "void";
export type Field = readonly [name: string, type: DataType];
export type DataType = ScalarType | { readonly element: DataType } | { readonly fields: readonly Field[] };

const SPELLINGS: Readonly<Record<string, ScalarType>> = {
  int: "integer",
  integer: "integer",
  long: "long",
  bigint: "long",
  float: "float",
  double: "double",
  string: "string",
  boolean: "boolean",
};

export function typeNamed(name: string): ScalarType {
  const lower = String(name).toLowerCase();
  if (Object.hasOwn(SPELLINGS, lower)) return SPELLINGS[lower];
  throw new UserError(`There is no column type "${name}". ${suggest(lower, Object.keys(SPELLINGS))}`);
}

/** JavaScript has one kind of number, so a column of whole numbers counts as integers. */
export function inferType(all: readonly unknown[]): DataType {
  const values = all.filter((value) => value !== null && value !== undefined);
  const [first] = values;
  if (first === undefined) return "void";
  if (values.every((value) => typeof value === "number")) {
    if (values.every((value) => (value | 0) === value)) return "integer";
    return values.every(Number.isSafeInteger) ? "long" : "double";
  }
  if (values.every(Array.isArray)) return { element: inferType(values.flat()) };
  if (first instanceof Date) return "timestamp";
  if (typeof first !== "object") return typeof first === "boolean" ? "boolean" : "string";
  const typeOfField = (name: string) => inferType(values.map((value) => Reflect.get(Object(value), name)));
  return { fields: Object.keys(first ?? {}).map((name) => [name, typeOfField(name)]) };
}

/** As in Spark's `dtypes`: "int", "array<float>". */
export function shortName(type: DataType): string {
  if (typeof type === "string") return type === "integer" ? "int" : type === "long" ? "bigint" : type;
  if ("element" in type) return `array<${shortName(type.element)}>`;
  return `struct<${type.fields.map(([name, field]) => `${name}:${shortName(field)}`).join(",")}>`;
}

export function schemaLines(fields: readonly Field[], indent = " |"): string[] {
  return fields.flatMap(([name, type]) => {
    if (typeof type === "string") return [`${indent}-- ${name}: ${type}`];
    const [kind, parts] =
      "element" in type ? ["array", [["element", type.element] as const]] : ["struct", type.fields];
    return [`${indent}-- ${name}: ${kind}`, ...schemaLines(parts, `${indent}    |`)];
  });
}

/** Refuses what cannot be converted, as Spark 4 does, where older Spark gave null. */
export function castValue(value: unknown, type: ScalarType): unknown {
  if (value === null || value === undefined) return null;
  if (type === "string") return typeof value === "object" ? JSON.stringify(value) : String(value);
  if (type === "boolean" && /^(true|false)$/i.test(String(value))) return /^t/i.test(String(value));
  const convertible = typeof value === "string" ? value.trim() !== "" : !Array.isArray(value);
  const number = convertible ? Number(value) : Number.NaN;
  const whole = type === "integer" || type === "long";
  const fits = type === "integer" ? Math.abs(number + 0.5) < 2 ** 31 : Math.abs(number) < 2 ** 53;
  if (whole ? !fits : Number.isNaN(number) && typeof value !== "number") {
    throw new UserError(`Cannot cast ${describe(value)} to ${type}.`);
  }
  if (type === "boolean") return number !== 0;
  return whole ? Math.trunc(number) + 0 : type === "float" ? Math.fround(number) : number;
}
