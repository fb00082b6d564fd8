import { UserError } from "../../data/user-error.ts";
import type { Seed } from "../../models/random/seed.ts";
import { rowRange } from "../../models/splits/rows.ts";
import { checkCount, checkFraction, checkPartitions } from "../arguments/checks.ts";
import { readOptions } from "../arguments/options.ts";
import { RDD } from "../rdd/rdd.ts";
import { isRecord } from "../rdd/row-table.ts";
import { describe } from "../values/describe.ts";
import { Column, type ColumnOrName, expressionOf } from "./column.ts";
import { evaluate, project, rowFunctionReader, rowSource } from "./evaluate.ts";
import { tableOf } from "./frame-actions.ts";
import { type Columns, FrameColumns } from "./frame-columns.ts";
import { groupsOf } from "./group.ts";
import { type JoinType, joinTables, keepsUnmatched } from "./join.ts";
import { type DropnaOptions, dropMissing } from "./missing.ts";
import { orderTable, splitTable } from "./order.ts";
import { expr } from "./parse-sql.ts";
import type { Row } from "./row.ts";
import { rand } from "./scalars.ts";
import { filterTable, rowMaker, type Table, takeTable } from "./table.ts";
import { aligned, concatenated } from "./union.ts";

/** A Column such as `col("rating").gt(3)`, SQL text such as `"rating > 3"`, or a function of a row. */
export type Condition<R = Row> = Column | string | ((row: R) => unknown);
/** Columns to sort by, and perhaps `{ ascending: false }` after them. */
export type Ordering = (
  | ColumnOrName
  | readonly ColumnOrName[]
  | { ascending: boolean | readonly boolean[] }
)[];

/** A table with named, typed columns. It never changes: each method gives a new DataFrame. */
export class DataFrame extends FrameColumns {
  readonly #table: Table;

  constructor(table: Table) {
    super(table, (derived) => new DataFrame(derived));
    this.#table = table;
  }

  /** The rows as an RDD of plain objects. */
  get rdd(): RDD<Row> {
    const table = this.#table;
    const { host, partitionStarts, length } = table;
    return new RDD({
      host,
      partitions: partitionStarts.length,
      run(partition, emit) {
        const makeRow = rowMaker(table);
        const end = partitionStarts[partition + 1] ?? length;
        for (let row = partitionStarts[partition]; row < end; row++) emit(makeRow(row) as Row);
      },
    });
  }

  /** Keeps the rows that meet a condition: `filter("rating > 3")` or `filter((row) => row.rating > 3)`. */
  filter<R = Row>(condition: Condition<R>): DataFrame {
    const table = this.#table;
    if (typeof condition === "function") {
      return new DataFrame(filterTable(table, rowFunctionReader("filter", table, condition)));
    }
    const notCondition = (value: unknown) =>
      new UserError(
        `filter needs a condition such as col("userId").eq(1), "userId = 1" or (row) => row.userId === 1, but got ${describe(value)}.`,
      );
    if (typeof condition !== "string" && !(condition instanceof Column)) throw notCondition(condition);
    const read = expressionOf(typeof condition === "string" ? expr(condition) : condition).bind(
      rowSource(table),
    );
    return new DataFrame(
      filterTable(table, (row) => {
        const value = read(row);
        if (value !== null && typeof value !== "boolean") throw notCondition(value);
        return value;
      }),
    );
  }

  /** The same as `filter`. */
  where<R = Row>(condition: Condition<R>): DataFrame {
    return this.filter(condition);
  }

  /** Leaves out rows that hold null or NaN: `dropna()` or `dropna({ subset: ["prediction"] })`. */
  dropna(options?: DropnaOptions | "any" | "all"): DataFrame {
    return new DataFrame(dropMissing(this.#table, options));
  }

  /** Each different row once. */
  distinct(): DataFrame {
    return this.dropDuplicates();
  }

  /** Keeps the first of the rows that agree in these columns, or in all. */
  dropDuplicates(...columns: Columns): DataFrame {
    const keys = columns.length > 0 ? project(this.#table, columns.flat().map(expressionOf)) : this.#table;
    return new DataFrame(takeTable(this.#table, groupsOf(keys).firstRows, [0]));
  }

  /** Sorts by each column in turn: `orderBy(desc("rating"), "movieId")`. Rows that tie keep their order. */
  orderBy(...ordering: Ordering): DataFrame {
    const last = ordering.at(-1);
    const rule = {
      expects: "true, false or an array of them",
      accepts: (v: unknown) => [v].flat().every((b) => b === !!b),
    };
    const defaults: { ascending: unknown } = { ascending: true };
    const { ascending } = readOptions("orderBy", isRecord(last) ? last : {}, defaults, { ascending: rule });
    const columns = (isRecord(last) ? ordering.slice(0, -1) : ordering).flat() as ColumnOrName[];
    const keys = columns.map(expressionOf).map((expression, i) => ({
      vector: evaluate(this.#table, expression),
      descending: expression.descending ?? (Array.isArray(ascending) ? ascending[i] : ascending) === false,
    }));
    return new DataFrame(orderTable(this.#table, keys));
  }

  /** The same as `orderBy`. */
  sort(...ordering: Ordering): DataFrame {
    return this.orderBy(...ordering);
  }

  /** Only the first `count` rows. */
  limit(count: number): DataFrame {
    const rows = rowRange(Math.min(checkCount("limit", count), this.#table.length));
    return new DataFrame(takeTable(this.#table, rows, [0]));
  }

  /**
   * Matches rows that agree in the `on` columns: `join(data.movies, "movieId")`. Columns of different names
   * are matched by `col("id").eq(col("movieId"))`. `left` also keeps this side's unmatched rows, and
   * `left_anti` keeps only those.
   */
  join(other: DataFrame, on: string | readonly string[] | Column, how: JoinType = "inner"): DataFrame {
    const right = tableOf("join", other);
    const keys =
      on instanceof Column ? expressionOf(on).equates : [on].flat().map((name) => [name, name] as const);
    if (!keys?.length || keys.some(([name]) => typeof name !== "string")) {
      throw new UserError(
        'join needs the columns to match, such as "movieId" or col("id").eq(col("movieId")). For any other condition, use crossJoin and filter.',
      );
    }
    const twin = on instanceof Column && keys.find(([a, b]) => a === b)?.[0];
    // Spark would keep each side's key, with its own nulls, and a Column here cannot say which is meant.
    if (twin && keepsUnmatched(how)) {
      throw new UserError(
        `Both sides call this column "${twin}", so join on the name: join(other, "${twin}", "${how}"). To find the rows with no match, use "left_anti".`,
      );
    }
    return new DataFrame(joinTables(this.#table, right, keys, how));
  }

  /** Every row of this DataFrame beside every row of the other. */
  crossJoin(other: DataFrame): DataFrame {
    return new DataFrame(joinTables(this.#table, tableOf("crossJoin", other), [], "cross"));
  }

  /** These rows and then the other's, with columns matched by position. Repeats are kept. */
  union(other: DataFrame): DataFrame {
    return new DataFrame(
      concatenated(this.#table, aligned("union", this.#table, tableOf("union", other), false)),
    );
  }

  /** Like `union`, with columns matched by name. */
  unionByName(other: DataFrame): DataFrame {
    const lower = aligned("unionByName", this.#table, tableOf("unionByName", other), true);
    return new DataFrame(concatenated(this.#table, lower));
  }

  #filterAgainst(method: string, other: DataFrame, keepShared: boolean): DataFrame {
    const second = aligned(method, this.#table, tableOf(method, other), false);
    const { codes } = groupsOf(concatenated(this.#table, second));
    const inOther = new Set(codes.subarray(this.#table.length));
    return new DataFrame(
      filterTable(this.#table, (row) => inOther.has(codes[row]) === keepShared),
    ).distinct();
  }

  /** The different rows that are not in the other DataFrame. */
  subtract(other: DataFrame): DataFrame {
    return this.#filterAgainst("subtract", other, false);
  }

  /** The different rows that are in both DataFrames. */
  intersect(other: DataFrame): DataFrame {
    return this.#filterAgainst("intersect", other, true);
  }

  /**
   * Deals the rows at random into parts of about these relative sizes, the same way as Spark for the same
   * seed: `const [training, test] = data.ratings.randomSplit([0.8, 0.2], 6012)`.
   */
  randomSplit(weights: readonly number[], seed: Seed = 0): DataFrame[] {
    return splitTable(this.#table, weights, seed).map((table) => new DataFrame(table));
  }

  /** About `fraction` of the rows, chosen at random, each at most once. */
  sample(fraction: number, seed: Seed = 0): DataFrame {
    return this.filter(rand(seed).lt(checkFraction("sample", fraction)));
  }

  /** Joins neighbouring partitions until there are at most `numPartitions`. It changes what random splits draw. */
  coalesce(numPartitions: number): DataFrame {
    const starts = this.#table.partitionStarts;
    const length = Math.min(checkPartitions("coalesce", numPartitions), starts.length);
    const partitionStarts = Array.from(
      { length },
      (_, i) => starts[Math.floor((i * starts.length) / length)],
    );
    return new DataFrame({ ...this.#table, partitionStarts });
  }
}
