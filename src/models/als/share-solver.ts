import { createKernel, type Kernel } from "../kernel/kernel.ts";
import type { Share } from "../sparse-rows.ts";
import type { AlsSpec } from "../spec.ts";
import { inSlices, type Work } from "../work.ts";
import { type PartlyFreeSystem, solveNonnegative } from "./nonnegative.ts";
import { NormalEquations } from "./normal-equations.ts";

/** Ratings are copied into the kernel this many at a time, so that it never holds a second index. */
const WINDOW = 16_384;
/** Ratings between checkpoints. Even at the largest rank they take only milliseconds. */
const PIECE = 4096;
const PRECISE_PIECE = 128;

/** Solves one share's rows, again and again, against the other side's latest factors. */
export class ShareSolver {
  private readonly freePart: PartlyFreeSystem;
  private windowStart = 0;
  private windowEnd = 0;
  private preciseGram: NormalEquations | undefined;

  /** `fixedCount` is the number of ids on the other side. */
  static async create(spec: AlsSpec, share: Share, fixedCount: number): Promise<ShareSolver> {
    const { rows, starts } = share;
    const window = rows.reduce((most, _, row) => Math.max(most, starts[row + 1] - starts[row]), WINDOW);
    const floats = { fixed: fixedCount * spec.rank, solved: rows.length * spec.rank, values: window };
    return new ShareSolver(spec, share, await createKernel(floats, { columns: window }));
  }

  private constructor(
    private readonly spec: AlsSpec,
    private readonly share: Share,
    private readonly kernel: Kernel<"fixed" | "solved" | "values", "columns">,
  ) {
    const { memory, FREE, SLACK, solveFreePart } = kernel.run;
    this.freePart = {
      free: new Int32Array(memory.buffer, FREE.value, spec.rank),
      slack: new Float32Array(memory.buffer, SLACK.value, spec.rank),
      solve: () => solveFreePart() === 1,
    };
  }

  /** The factors of the share's rows, in its order. The next call overwrites them. */
  async solve(fixed: Float32Array, work: Work): Promise<Float32Array> {
    const { rank } = this.spec;
    const { starts, rows } = this.share;
    const { run, floats } = this.kernel;
    await this.setFixed(fixed, work);
    let sinceCheckpoint = 0;
    for (let row = 0; row < rows.length; row++) {
      const n = starts[row + 1] - starts[row];
      const from = this.bringIntoWindow(starts[row], n);
      const x = floats.solved.byteOffset + row * rank * 4;
      let solved = true;
      if (this.spec.solver === "cg") run.refineRow(from, from + n, x);
      else if (n < rank && this.allowsShortRows) solved = run.solveShortRow(from, from + n, x) === 1;
      else {
        run.beginRow();
        if (n <= PIECE) run.addRatings(from, from + n);
        else await this.addLongRow(from, n, work);
        solved = this.solveSystem(row, n, x);
      }
      if (!solved) await this.solvePrecisely(row, work);
      sinceCheckpoint += n + rank;
      if (sinceCheckpoint > PIECE) {
        sinceCheckpoint = 0;
        await work.checkpoint();
      }
    }
    return floats.solved;
  }

  private get allowsShortRows(): boolean {
    return !this.spec.implicit && !this.spec.nonnegative && this.spec.regParam > 0;
  }

  private async setFixed(fixed: Float32Array, work: Work): Promise<void> {
    const { rank, regParam, implicit, alpha } = this.spec;
    const { run, floats, ints } = this.kernel;
    floats.fixed.set(fixed);
    this.preciseGram = undefined;
    const [y, columns, values] = [floats.fixed, ints.columns, floats.values].map((array) => array.byteOffset);
    run.setUpAls(rank, regParam, implicit, alpha, y, columns, values);
    if (!implicit) return;
    await inSlices(fixed.length / rank, work, run.addToGram, PIECE);
    run.finishGram();
  }

  /** Makes sure that these n ratings are in the kernel, and returns where they start there. */
  private bringIntoWindow(start: number, n: number): number {
    if (start < this.windowStart || start + n > this.windowEnd) {
      this.windowStart = start;
      this.windowEnd = start + Math.max(n, WINDOW);
      this.kernel.ints.columns.set(this.share.columns.subarray(start, this.windowEnd));
      this.kernel.floats.values.set(this.share.values.subarray(start, this.windowEnd));
    }
    return start - this.windowStart;
  }

  private addLongRow(start: number, n: number, work: Work): Promise<void> {
    return inSlices(n, work, (from, to) => this.kernel.run.addRatings(start + from, start + to), PIECE);
  }

  private solveSystem(row: number, n: number, x: number): boolean {
    const { rank, regParam, implicit, nonnegative } = this.spec;
    // Certainly singular, though float32's rounding might hide it.
    if (regParam === 0 && !implicit && n < rank) return false;
    if (nonnegative) return solveNonnegative(this.freePart, this.factorsOf(row));
    return this.kernel.run.solveRow(x) === 1;
  }

  /** For a system too close to singular for float32, as with play counts or a tiny regParam. */
  private async solvePrecisely(row: number, work: Work): Promise<void> {
    const { starts, columns, values } = this.share;
    const { fixed } = this.kernel.floats;
    if (this.spec.implicit && !this.preciseGram) {
      const gram = new NormalEquations(this.spec, fixed);
      await inSlices(fixed.length / this.spec.rank, work, gram.addToGram.bind(gram), PRECISE_PIECE);
      this.preciseGram = gram;
    }
    const equations = new NormalEquations(this.spec, fixed, this.preciseGram);
    const add = (from: number, to: number) => {
      for (let p = starts[row] + from; p < starts[row] + to; p++) equations.addRating(columns[p], values[p]);
    };
    await inSlices(starts[row + 1] - starts[row], work, add, PRECISE_PIECE);
    equations.solve(this.factorsOf(row));
  }

  private factorsOf(row: number): Float32Array {
    return this.kernel.floats.solved.subarray(row * this.spec.rank, (row + 1) * this.spec.rank);
  }
}
