import { UserError } from "../../data/user-error.ts";
import { drawRows } from "../../models/splits/random-split.ts";
import { checkFunction } from "../arguments/checks.ts";
import { suggest } from "../arguments/suggest.ts";
import { isRecord } from "../rdd/row-table.ts";
import { type Expression, partOf, reference, type Source } from "./expression.ts";
import {
  type NamedVector,
  namesOf,
  noSuchColumn,
  positionOf,
  rowMaker,
  type Table,
  takeTable,
  vectorNamed,
  withColumns,
} from "./table.ts";
import { type Reader, readAll, readerOf, type Vector, valuesOf, vectorOf } from "./vector.ts";

/** The fields of a column of objects, or of arrays of objects. Null where there is nothing to tell by. */
function fieldsOf(table: Table, read: Reader): string[] | null {
  for (let row = 0; row < table.length; row++) {
    const [example] = [read(row)].flat();
    if (example !== null && example !== undefined) return isRecord(example) ? Object.keys(example) : [];
  }
  return null;
}

function columnReader(table: Table, name: string): Reader {
  const dot = name.lastIndexOf(".");
  if (dot < 0 || positionOf(table, name) >= 0) return readerOf(vectorNamed(table, name));
  const [outer, field] = [name.slice(0, dot), name.slice(dot + 1)];
  const read = columnReader(table, outer);
  const fields = fieldsOf(table, read);
  if (fields && !fields.includes(field)) {
    throw new UserError(`Column "${outer}" has no field "${field}". ${suggest(field, fields)}`);
  }
  return (row) => partOf(read(row), field);
}

export function rowSource(table: Table): Source {
  return {
    column: (name) => columnReader(table, name),
    aggregate() {
      throw new UserError(
        "An aggregate such as avg gives one value for many rows: use it in groupBy(…).agg(…).",
      );
    },
    random(seed) {
      const draws = new Float64Array(table.length);
      const { partitionStarts, host } = table;
      drawRows(table.length, { seed, partitionStarts, profile: host.profile }, (row, draw) => {
        draws[row] = draw;
      });
      return (row) => draws[row];
    },
  };
}

export function evaluate(table: Table, expression: Expression): Vector {
  const position = expression.refersTo === undefined ? -1 : positionOf(table, expression.refersTo);
  if (position >= 0) return table.columns[position][1];
  return vectorOf(readAll(table.length, expression.bind(rowSource(table))), expression.type);
}

/** What code that prints or awaits a value asks of any object. */
const PROBES = ["toJSON", "then", "length"];

/** Reads a function of a row. The first row is watched, so that a misspelt column is not just undefined. */
export function rowFunctionReader<R>(method: string, table: Table, f: (row: R) => unknown): Reader {
  const call = checkFunction(method, f);
  const makeRow = rowMaker(table);
  const watch: ProxyHandler<Record<string, unknown>> = {
    get(row, name) {
      if (typeof name === "symbol" || name in row || PROBES.includes(name)) return Reflect.get(row, name);
      throw noSuchColumn(table, name);
    },
  };
  return (row) => call((row === 0 ? new Proxy(makeRow(row), watch) : makeRow(row)) as R);
}

/** Turns "*" into every column, and "name.*" into every field of that column. */
export function expandStars(table: Table, expressions: readonly Expression[]): Expression[] {
  return expressions.flatMap((expression) => {
    const name = expression.refersTo;
    if (name === "*") return namesOf(table).map(reference);
    if (!name?.endsWith(".*")) return [expression];
    const outer = name.slice(0, -2);
    return (fieldsOf(table, columnReader(table, outer)) ?? []).map((field) => reference(`${outer}.${field}`));
  });
}

export function project(table: Table, expressions: readonly Expression[]): Table {
  const columns = expressions.map((expression): NamedVector => {
    const isPlain =
      expression.refersTo !== undefined && expression.name === reference(expression.refersTo).name;
    const name =
      isPlain && positionOf(table, expression.refersTo) >= 0 ? expression.refersTo : expression.name;
    return [name, evaluate(table, expression)];
  });
  const projected = withColumns(table, columns);
  const position = expressions.findIndex((expression) => expression.explodes);
  if (position < 0) return projected;
  if (expressions.findLastIndex((expression) => expression.explodes) !== position) {
    throw new UserError("Only one column can be exploded at a time.");
  }
  const [name, vector] = columns[position];
  const arrays = valuesOf(vector).map((value): unknown[] => (Array.isArray(value) ? value : []));
  const rows = new Int32Array(arrays.flatMap((array, row) => array.map(() => row)));
  const repeated = takeTable(projected, rows);
  return { ...repeated, columns: repeated.columns.with(position, [name, vectorOf(arrays.flat())]) };
}
