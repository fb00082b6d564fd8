import { IdIndex } from "./id-index.ts";
import { LIMITS } from "./limits.ts";
import type { Ratings } from "./ratings.ts";
import { resized, shortened } from "./resized.ts";
import { UserError } from "./user-error.ts";
import { counted } from "./wording.ts";

/** Up to this much unused room is not worth a copy to be rid of. */
const MOST_SPARE_ROWS = 250_000;

type Values = Float32Array | Float64Array;
type Times = Uint32Array | Float64Array;

/** Rows whose ids are whole numbers that are not negative. */
export type Batch = Readonly<Record<"users" | "items" | "values" | "times", Float64Array>>;

/** Copies values and times to row `at` and on. Returns the first of the batch's rows that a column would round. */
function copyNumbers(
  batch: Batch,
  row: number,
  count: number,
  values: Values,
  times: Times | null,
  at: number,
): number {
  const { values: newValues, times: newTimes } = batch;
  for (; row < count; row++) {
    values[at + row] = newValues[row];
    if (values[at + row] !== newValues[row]) break;
    if (times === null) continue;
    times[at + row] = newTimes[row];
    if (times[at + row] !== newTimes[row]) break;
  }
  return row;
}

/** Collects rows into typed columns, each of the narrowest type that holds its values exactly. */
export class RatingsBuilder {
  readonly userIndex = new IdIndex();
  readonly itemIndex = new IdIndex();
  length = 0;
  private users = new Int32Array(0);
  private items = new Int32Array(0);
  private values: Values = new Float32Array(0);
  private times: Times = new Uint32Array(0);

  constructor(private readonly timed: boolean) {}

  get capacity(): number {
    return this.users.length;
  }

  /** `user` and `item` are codes from the two indexes. */
  add(user: number, item: number, value: number, time: number): void {
    const row = this.length;
    if (row === this.users.length) this.grow();
    this.users[row] = user;
    this.items[row] = item;
    this.setNumbers(row, value, time);
    this.length = row + 1;
  }

  /** The same as `add` for each of the first `count` rows, but quicker. */
  addBatch(batch: Batch, count: number): void {
    const at = this.length;
    while (at + count > this.capacity) this.grow();
    this.userIndex.writeCodes(batch.users, count, this.users, at);
    this.itemIndex.writeCodes(batch.items, count, this.items, at);
    for (let row = 0; row < count; row++) {
      row = copyNumbers(batch, row, count, this.values, this.timed ? this.times : null, at);
      if (row < count) this.setNumbers(at + row, batch.values[row], batch.times[row]);
    }
    this.length += count;
  }

  /** Makes room in one step, where the number of rows can be foreseen. */
  reserve(rows: number): void {
    const size = Math.min(Math.ceil(rows), LIMITS.rows);
    if (size > this.capacity) this.resize(size);
  }

  /** The builder cannot be used afterwards. */
  finish(): Ratings {
    this.resize(this.length, this.capacity - this.length > MOST_SPARE_ROWS ? resized : shortened);
    const { users, items, values } = this;
    const ratings = {
      userIds: this.userIndex.sort(users),
      itemIds: this.itemIndex.sort(items),
      users,
      items,
      values,
    };
    return this.timed ? { ...ratings, timestamps: this.times } : ratings;
  }

  private setNumbers(row: number, value: number, time: number): void {
    if (Math.fround(value) !== value && this.values instanceof Float32Array) {
      this.values = new Float64Array(this.values);
    }
    this.values[row] = value;
    if (!this.timed) return;
    if (time >>> 0 !== time && this.times instanceof Uint32Array) this.times = new Float64Array(this.times);
    this.times[row] = time;
  }

  private resize(size: number, change = resized): void {
    this.users = change(this.users, size);
    this.items = change(this.items, size);
    this.values = change(this.values, size);
    if (this.timed) this.times = change(this.times, size);
  }

  private grow(): void {
    if (this.capacity >= LIMITS.rows) {
      throw new UserError(`The file is past the limit of ${counted(LIMITS.rows, "row")}; load a part of it.`);
    }
    this.reserve(Math.max(4096, this.capacity * 1.5));
  }
}
