import { UserError } from "../../data/user-error.ts";
import { copier } from "../values/copy.ts";
import { describe } from "../values/describe.ts";
import { Column, type ColumnOrName, expressionOf } from "./column.ts";
import type { DataFrame } from "./data-frame.ts";
import { evaluate, expandStars, project, rowFunctionReader, rowSource } from "./evaluate.ts";
import { reference } from "./expression.ts";
import { FrameActions } from "./frame-actions.ts";
import { aggregateTable } from "./group.ts";
import { type Aggregation, GroupedData } from "./grouped-data.ts";
import { type Filling, fillMissing } from "./missing.ts";
import { expr } from "./parse-sql.ts";
import type { Row } from "./row.ts";
import { col, explode } from "./scalars.ts";
import { summarise } from "./summary.ts";
import { type NamedVector, positionOf, type Table, vectorNamed, withColumns, withVector } from "./table.ts";
import { readAll, vectorOf } from "./vector.ts";

/** Columns may be given one by one or in an array. */
export type Columns = (ColumnOrName | readonly ColumnOrName[])[];

/** The methods of a DataFrame that choose, add and sum up columns. */
export abstract class FrameColumns extends FrameActions {
  readonly #table: Table;
  readonly #frame: (table: Table) => DataFrame;

  constructor(table: Table, frame: (table: Table) => DataFrame) {
    super(table);
    this.#table = table;
    this.#frame = frame;
  }

  /** One of this DataFrame's columns: PySpark's `df["name"]`. */
  col(name: string): Column {
    rowSource(this.#table).column(name);
    return col(name);
  }

  /** Only these columns: `select("userId", col("rating").minus(3).alias("centred"))`. */
  select(...columns: Columns): DataFrame {
    const expressions = expandStars(this.#table, columns.flat().map(expressionOf));
    const aggregates = expressions.some((expression) => expression.aggregates);
    return this.#frame(
      aggregates ? aggregateTable(this.#table, [], expressions) : project(this.#table, expressions),
    );
  }

  /** Like `select`, in SQL text: `selectExpr("userId", "rating - 3 AS centred")`. */
  selectExpr(...texts: string[]): DataFrame {
    return this.select(texts.flat().map((text) => (/^(\w+\.)?\*$/.test(text) ? text : expr(text))));
  }

  /** Adds a column, or replaces the one of that name: `withColumn("liked", (row) => row.rating >= 4)`. */
  withColumn<R = Row>(name: string, value: Column | ((row: R) => unknown)): DataFrame {
    const table = this.#table;
    if (typeof value === "function") {
      const values = readAll(table.length, rowFunctionReader("withColumn", table, value));
      return this.#frame(withVector(table, name, vectorOf(copier()(values))));
    }
    if (!(value instanceof Column)) {
      throw new UserError(
        `withColumn needs a Column or a function of a row, but got ${describe(value)}. For a constant, use lit(…).`,
      );
    }
    const expression = expressionOf(value);
    const added = withVector(table, name, evaluate(table, expression));
    if (!expression.explodes) return this.#frame(added);
    const each = added.columns.map(([other]) => ({ ...reference(other), explodes: other === name }));
    return this.#frame(project(added, each));
  }

  /** Gives a column another name. */
  withColumnRenamed(existing: string, name: string): DataFrame {
    const renamed: NamedVector = [String(name), vectorNamed(this.#table, existing)];
    const columns = this.#table.columns.with(positionOf(this.#table, existing), renamed);
    return this.#frame(withColumns(this.#table, columns));
  }

  /** Renames all the columns, in order. */
  toDF(...names: (string | readonly string[])[]): DataFrame {
    const [all, { columns }] = [names.flat(), this.#table];
    if (all.length !== columns.length) {
      throw new UserError(`toDF needs ${columns.length} names, one for each column, but got ${all.length}.`);
    }
    return this.#frame(
      withColumns(
        this.#table,
        columns.map(([, vector], i) => [String(all[i]), vector]),
      ),
    );
  }

  /** Leaves out these columns. As in Spark, a name that is not there is ignored. */
  drop(...columns: Columns): DataFrame {
    const dropped = columns
      .flat()
      .map((column) => positionOf(this.#table, expressionOf(column).refersTo ?? ""));
    return this.#frame({
      ...this.#table,
      columns: this.#table.columns.filter((_, i) => !dropped.includes(i)),
    });
  }

  /** One row for each item of a column of arrays. The item takes the array's place, under `alias` if given. */
  explode(name: string, alias = name): DataFrame {
    return this.withColumn(name, explode(name)).withColumnRenamed(name, alias);
  }

  /** Replaces null and NaN: `fillna(0)` in all columns of numbers, or `fillna({ prediction: 3.5 })`. */
  fillna(value: Filling, subset?: readonly string[]): DataFrame {
    return this.#frame(fillMissing(this.#table, value, subset));
  }

  /** Groups the rows that agree in these columns: `groupBy("movieId").count()`. */
  groupBy(...columns: Columns): GroupedData {
    const keys = columns.flat().map(expressionOf);
    return new GroupedData((results) => this.#frame(aggregateTable(this.#table, keys, results)));
  }

  /** Aggregates over all the rows, giving one row: `agg(F.avg("rating"))`. */
  agg(...aggregations: Aggregation[]): DataFrame {
    return this.groupBy().agg(...aggregations);
  }

  /** The count, mean, standard deviation, minimum and maximum of these columns, or of all. */
  describe(...names: (string | readonly string[])[]): DataFrame {
    return this.#frame(summarise(this.#table, names.flat()));
  }
}
