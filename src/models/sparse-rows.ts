import { type Columns, type Counted, type SideName, sidesOf } from "./training.ts";
import { inSlices, type Work } from "./work.ts";

/** Row r's entries are `starts[r]` up to `starts[r + 1]` of `columns` and `values`. */
export interface SparseRows<Values = Float32Array> {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Values;
}

/** Some of the users, or of the items, with their ratings. Its row r is position `rows[r]` of that side. */
export interface Share<Values = Float32Array> extends SparseRows<Values> {
  readonly rows: Int32Array;
}

/** Where each row starts when rows of these lengths are laid end to end, and then where the last one ends. */
export function startsOf(lengths: ArrayLike<number>): Int32Array {
  const starts = new Int32Array(lengths.length + 1);
  for (let row = 0; row < lengths.length; row++) starts[row + 1] = starts[row] + lengths[row];
  return starts;
}

/**
 * Groups ratings by user or by item, into `parts` shares with about as many ratings each. A row keeps its
 * ratings in their given order, and a single share has every row in order.
 */
export class Grouping<Values extends Float32Array | Float64Array> {
  /** Complete once every rating has been added. */
  readonly shares: Share<Values>[];
  private readonly partOf: Int32Array;
  /** Where each row's next rating goes in its share. */
  private readonly next: Int32Array;

  constructor(
    counted: Counted,
    private readonly by: SideName,
    parts: number,
    ValueArray: new (length: number) => Values,
  ) {
    const { counts } = sidesOf(counted)[by];
    this.partOf = new Int32Array(counts.length);
    this.next = new Int32Array(counts.length);
    this.shares = dealRows(counts, parts).map((rows, part) => {
      const starts = startsOf(rows.map((row) => counts[row]));
      rows.forEach((row, r) => {
        this.partOf[row] = part;
        this.next[row] = starts[r];
      });
      const size = starts[rows.length];
      return { rows, starts, columns: new Int32Array(size), values: new ValueArray(size) };
    });
  }

  add({ users, items, values }: Columns, work: Work): Promise<void> {
    const [rowOf, columnOf] = this.by === "users" ? [users, items] : [items, users];
    return inSlices(values.length, work, (from, to) =>
      scatter(this.shares, this.partOf, this.next, rowOf, columnOf, values, from, to),
    );
  }
}

function scatter(
  shares: readonly Share<Float32Array | Float64Array>[],
  partOf: Int32Array,
  next: Int32Array,
  rowOf: Int32Array,
  columnOf: Int32Array,
  values: Float32Array | Float64Array,
  from: number,
  to: number,
): void {
  for (let rating = from; rating < to; rating++) {
    const row = rowOf[rating];
    const share = shares[partOf[row]];
    const place = next[row]++;
    share.columns[place] = columnOf[rating];
    share.values[place] = values[rating];
  }
}

/** Longest row first, each to the share with the fewest ratings: this evens out both ratings and rows. */
function dealRows(counts: Int32Array, parts: number): Int32Array[] {
  const size = counts.length;
  if (parts === 1) return [counts.map((_, row) => row)];
  // Count and row in one number, so that the quick numeric sort orders both.
  const order = new Float64Array(size).map((_, row) => counts[row] * size + row).sort();
  const hands = Array.from({ length: parts }, () => ({ rows: [] as number[], load: 0 }));
  for (const key of order.reverse()) {
    const lightest = hands.reduce((best, hand) => (hand.load < best.load ? hand : best));
    lightest.rows.push(key % size);
    lightest.load += counts[key % size];
  }
  return hands.map((hand) => Int32Array.from(hand.rows).sort());
}
