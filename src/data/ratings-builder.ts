import { IdIndex } from "./id-index.ts";
import { LIMITS } from "./limits.ts";
import type { Ratings } from "./ratings.ts";
import { UserError } from "./user-error.ts";
import { counted } from "./wording.ts";

function copied<T extends Int32Array | Uint32Array | Float32Array | Float64Array>(
  into: T,
  from: ArrayLike<number>,
): T {
  into.set(from);
  return into;
}

/** Collects rows into typed columns, each of the narrowest type that holds its values exactly. */
export class RatingsBuilder {
  readonly userIndex = new IdIndex();
  readonly itemIndex = new IdIndex();
  length = 0;
  private users = new Int32Array(0);
  private items = new Int32Array(0);
  private values: Float32Array | Float64Array = new Float32Array(0);
  private times: Uint32Array | Float64Array = new Uint32Array(0);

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
    if (Math.fround(value) !== value && this.values instanceof Float32Array) {
      this.values = new Float64Array(this.values);
    }
    this.values[row] = value;
    if (this.timed) {
      if (time >>> 0 !== time && this.times instanceof Uint32Array) this.times = new Float64Array(this.times);
      this.times[row] = time;
    }
    this.length = row + 1;
  }

  /** Makes room in one step, where the number of rows can be foreseen. */
  reserve(rows: number): void {
    const size = Math.min(Math.ceil(rows), LIMITS.rows);
    if (size <= this.users.length) return;
    this.users = copied(new Int32Array(size), this.users);
    this.items = copied(new Int32Array(size), this.items);
    this.values = copied(
      new (this.values instanceof Float32Array ? Float32Array : Float64Array)(size),
      this.values,
    );
    if (!this.timed) return;
    this.times = copied(
      new (this.times instanceof Uint32Array ? Uint32Array : Float64Array)(size),
      this.times,
    );
  }

  /** The builder cannot be used afterwards. Each column is let go as soon as it is trimmed. */
  finish(): Ratings {
    this.users = this.users.slice(0, this.length);
    this.items = this.items.slice(0, this.length);
    this.values = this.values.slice(0, this.length);
    this.times = this.times.slice(0, this.length);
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

  private grow(): void {
    if (this.length >= LIMITS.rows) {
      throw new UserError(`The file is past the limit of ${counted(LIMITS.rows, "row")}; load a part of it.`);
    }
    this.reserve(Math.max(4096, this.length * 1.5));
  }
}
