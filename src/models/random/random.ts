import { UserError } from "../../data/user-error.ts";
import { checkSeed, type Seed } from "./seed.ts";
import { XorShiftRandom } from "./xorshift.ts";

/** Random numbers that are the same for the same seed, on every machine: `new Random(42).next()`. */
export class Random {
  readonly #stream: XorShiftRandom;

  constructor(seed: Seed = 0) {
    this.#stream = new XorShiftRandom(checkSeed(seed), "current");
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    return this.#stream.nextDouble();
  }

  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number {
    if (!Number.isInteger(min) || !Number.isInteger(max) || min > max) {
      throw new UserError(`int(min, max) needs whole numbers with min ≤ max, not ${min} and ${max}.`);
    }
    return min + Math.floor(this.next() * (max - min + 1));
  }

  /** A draw from the normal distribution. */
  gaussian(mean = 0, standardDeviation = 1): number {
    return mean + standardDeviation * this.#stream.nextGaussian();
  }

  /** One of the values. */
  pick<T>(values: ArrayLike<T>): T {
    if (values.length === 0) throw new UserError("pick needs at least one value to pick from.");
    return values[this.int(0, values.length - 1)];
  }

  /** A new array of the values in random order. The original is left as it was. */
  shuffle<T>(values: Iterable<T>): T[] {
    const all = [...values];
    return this.sample(all, all.length);
  }

  /** `count` of the values, in random order, none taken twice. */
  sample<T>(values: Iterable<T>, count: number): T[] {
    const pool = [...values];
    if (!Number.isInteger(count) || count < 0 || count > pool.length) {
      throw new UserError(`sample needs a whole count from 0 to ${pool.length}, not ${count}.`);
    }
    for (let i = 0; i < count; i++) {
      const j = this.int(i, pool.length - 1);
      [pool[i], pool[j]] = [pool[j], pool[i]];
    }
    return pool.slice(0, count);
  }
}
