import { UserError } from "../../data/user-error.ts";
import { counted } from "../../data/wording.ts";
import type { Plan } from "../rdd/plan.ts";
import { describe } from "../values/describe.ts";
import { DataFrame } from "./data-frame.ts";
import { castValue, type ScalarType, typeNamed } from "./data-type.ts";
import { type NamedVector, withColumns } from "./table.ts";
import { vectorOf } from "./vector.ts";

/** Column names, as `["userId", "rating"]`, or names with types, as `"userId INT, rating DOUBLE"`. */
export type Schema = readonly string[] | string;

type Declared = readonly [name: string, type?: ScalarType];

function declaredIn(schema: Schema): Declared[] {
  if (Array.isArray(schema) && schema.every((name) => typeof name === "string"))
    return schema.map((name) => [name]);
  if (typeof schema !== "string") {
    throw new UserError(`The columns must be named as in ["userId", "rating"], not by ${describe(schema)}.`);
  }
  return schema.split(",").map((field) => {
    const [name, type] = field.trim().split(/\s*:\s*|\s+/);
    return type === undefined ? [name] : [name, typeNamed(type)];
  });
}

const isObject = (row: unknown): row is Record<string, unknown> =>
  typeof row === "object" && row !== null && !Array.isArray(row) && !(Symbol.toStringTag in row);

/** For rows that are objects, which property each column takes. Names that they lack rename by position. */
function propertiesOf(rows: readonly Record<string, unknown>[], declared: readonly Declared[] | undefined) {
  const found = new Set<string>();
  for (const row of rows) for (const name in row) found.add(name);
  if (declared?.every(([name]) => found.has(name))) return declared.map(([name]) => name);
  return [...found];
}

export function createFrame(source: Plan<unknown>, schema?: Schema): DataFrame {
  const rows: unknown[] = [];
  const partitionStarts = Array.from({ length: source.partitions }, (_, partition) => {
    const start = rows.length;
    source.run(partition, (row) => rows.push(row));
    return start;
  });
  const declared = schema === undefined ? undefined : declaredIn(schema);
  if (rows.length === 0 && !declared) {
    throw new UserError('With no rows there are no columns to find. Name them, as in ["userId", "rating"].');
  }
  const properties = rows.length > 0 && rows.every(isObject) ? propertiesOf(rows, declared) : undefined;
  const partsOf = (row: unknown): unknown[] =>
    properties && isObject(row) ? properties.map((name) => row[name]) : Array.isArray(row) ? row : [row];
  const fields = declared ?? partsOf(rows[0]).map((_, i): Declared => [properties?.[i] ?? `_${i + 1}`]);

  const values = fields.map((): unknown[] => []);
  for (const row of rows) {
    const parts = partsOf(row);
    if (parts.length !== fields.length) {
      const names = fields.map(([name]) => name).join(", ");
      throw new UserError(
        `A row needs ${counted(fields.length, "value")} (${names}), but one is ${describe(row)}.`,
      );
    }
    fields.forEach(([, type], i) => {
      values[i].push(type ? castValue(parts[i], type) : (parts[i] ?? null));
    });
  }
  const columns = fields.map(([name, type], i): NamedVector => [name, vectorOf(values[i], type)]);
  return new DataFrame(
    withColumns({ host: source.host, length: rows.length, partitionStarts, columns }, columns),
  );
}
