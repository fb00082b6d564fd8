import type { Random } from "../../models/random/random.ts";
import type { CompareOptions } from "./compare.ts";

/** A mistake that students are likely to make, and what to tell them. */
export interface Mistake {
  /** A few words, by which the class's mistakes are counted. */
  name: string;
  advice: string;
}

export interface ValueMistake<T> extends Mistake {
  /** The value that this mistake leads to. */
  gives?: unknown;
  /** Or a test of the wrong value, which has been collected if it was an RDD or a DataFrame. */
  when?: (actual: T) => boolean;
}

export interface FunctionMistake<Inputs extends unknown[], Result> extends Mistake {
  /** A function that makes this mistake. */
  like?: (...inputs: Inputs) => unknown;
  /** Or a test of the wrong result. */
  when?: (actual: Result, ...inputs: Inputs) => boolean;
}

export interface EqualOptions<T> extends CompareOptions {
  /** What the value was worked out from, to show beside a failure. */
  input?: unknown;
  mistakes?: readonly ValueMistake<T>[];
}

export interface SameOptions<Inputs extends unknown[], Result> extends CompareOptions {
  /** Lists of arguments, simplest first. */
  examples?: readonly Inputs[];
  /** Makes seeded random arguments. `size` grows from 1, so the first failure is a small one. */
  random?: (random: Random, size: number) => Inputs;
  /** How many random cases: 40 by default. */
  trials?: number;
  mistakes?: readonly FunctionMistake<Inputs, Result>[];
}

/** What a check can use, and no other cell. `about` names the thing tested, as in "each user's average". */
export interface Assertions {
  /** Compares by value. An RDD or a DataFrame is compared as its rows. */
  expectEqual<T>(about: string, actual: unknown, expected: T, options?: EqualOptions<T>): void;
  /** Tries the student's function beside a right one, on examples and then on random inputs. */
  expectSame<Inputs extends unknown[], Result>(
    about: string,
    actual: (...inputs: Inputs) => unknown,
    expected: (...inputs: Inputs) => Result,
    options: SameOptions<Inputs, Result>,
  ): void;
  /** Fails, with this advice or as this mistake, unless the condition is exactly `true`. */
  expectTrue(about: string, condition: boolean, otherwise: string | Mistake): void;
}
