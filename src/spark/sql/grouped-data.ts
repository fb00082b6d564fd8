import { UserError } from "../../data/user-error.ts";
import { isRecord } from "../rdd/row-table.ts";
import { avg, count, max, min, sum } from "./aggregates.ts";
import { type Column, expressionOf } from "./column.ts";
import type { DataFrame } from "./data-frame.ts";
import type { Expression } from "./expression.ts";
import { expr } from "./parse-sql.ts";

/** Aggregates as Columns, or by name as in `{ rating: "avg" }`. */
export type Aggregation = Column | readonly Column[] | Readonly<Record<string, string>>;

function columnsOf(aggregation: Aggregation): Column[] {
  if (!isRecord(aggregation)) return [aggregation as Column | readonly Column[]].flat();
  return Object.entries(aggregation).map(([name, f]) => expr(`${f}(${name === "*" ? name : `\`${name}\``})`));
}

/** The groups that `groupBy` made. Each method gives a DataFrame with one row for each group. */
export class GroupedData {
  readonly #aggregate: (results: readonly Expression[]) => DataFrame;

  constructor(aggregate: (results: readonly Expression[]) => DataFrame) {
    this.#aggregate = aggregate;
  }

  /** Any aggregates: `agg(F.avg("rating").alias("mean"), F.count("*").alias("count"))`. */
  agg(...aggregations: Aggregation[]): DataFrame {
    const results = aggregations.flatMap(columnsOf).map(expressionOf);
    if (results.length === 0)
      throw new UserError('Say what to work out for each group, as in avg("rating").');
    return this.#aggregate(results);
  }

  /** The number of rows, in a column called "count". */
  count(): DataFrame {
    return this.agg(count().alias("count"));
  }

  /** The average of each of these columns, in columns such as "avg(rating)". */
  avg(...columns: string[]): DataFrame {
    return this.agg(columns.map(avg));
  }

  /** The same as `avg`. */
  mean(...columns: string[]): DataFrame {
    return this.avg(...columns);
  }

  /** The total of each of these columns, in columns such as "sum(rating)". */
  sum(...columns: string[]): DataFrame {
    return this.agg(columns.map(sum));
  }

  /** The smallest value of each of these columns. */
  min(...columns: string[]): DataFrame {
    return this.agg(columns.map(min));
  }

  /** The largest value of each of these columns. */
  max(...columns: string[]): DataFrame {
    return this.agg(columns.map(max));
  }

  get [Symbol.toStringTag](): string {
    return "GroupedData";
  }
}
