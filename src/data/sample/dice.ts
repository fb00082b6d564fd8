/** Seeded draws for the generated data sets (a Weyl sequence, scrambled). Spark's streams are in models/. */
export class Dice {
  constructor(private state: number) {}

  /** In [0, 1). */
  uniform(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let z = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return ((z ^ (z >>> 16)) >>> 0) / 2 ** 32;
  }

  /** Close to a standard normal, from sums alone, so that every engine draws the very same numbers. */
  normal(): number {
    let sum = -6;
    for (let i = 0; i < 12; i++) sum += this.uniform();
    return sum;
  }

  below(limit: number): number {
    return Math.floor(this.uniform() * limit);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** `count` different indexes, each drawn in proportion to its weight. */
  weighted(weights: readonly number[], count: number): number[] {
    return weights
      .map((weight, index) => ({ index, wait: -Math.log(1 - this.uniform()) / weight }))
      .sort((a, b) => a.wait - b.wait)
      .slice(0, count)
      .map(({ index }) => index);
  }
}
