import type { FitJob } from "../fit-job.ts";
import type { Random } from "../random/random.ts";
import { startsOf } from "../sparse-rows.ts";
import { inSlices } from "../work.ts";

/** The factors of this many users and as many items stay in the processor's cache. */
const CELL_SIDE = 256;
/** Sparse ratings get wider cells, as a cell with fewer would use hardly any factor twice. */
const LEAST_CELL_RATINGS = 2048;

const evenCeiling = (count: number) => 2 * Math.ceil(count / 2);

/**
 * Writes (user, item, value) for each rating, shuffled within cells of some users by some items. Stepping
 * through a cell at a time learns as well as a full shuffle does, without waiting for memory.
 * Users are dealt to the partitions in turn, and partition p has the `cellsEach` cells from p × `cellsEach`.
 */
export async function layOutCells(triples: Int32Array, partitions: number, random: Random, job: FitJob) {
  const { users, items, values, userCounts, itemCounts } = job.training;
  const down = evenCeiling(userCounts.length / partitions / CELL_SIDE);
  const across = evenCeiling(
    Math.min(itemCounts.length / CELL_SIDE, values.length / partitions / down / LEAST_CELL_RATINGS),
  );
  const cellsEach = down * across;
  const userOffsets = userCounts.map(
    (_, user) => (user % partitions) * cellsEach + (Math.floor(user / partitions) % down) * across,
  );
  const itemOffsets = itemCounts.map((_, item) => item % across);

  const sizes = new Int32Array(partitions * cellsEach);
  await inSlices(values.length, job.work, (from, to) => {
    for (let row = from; row < to; row++) sizes[userOffsets[users[row]] + itemOffsets[items[row]]]++;
  });
  const starts = startsOf(sizes);
  const filled = new Int32Array(sizes.length);
  const asFloats = new Float32Array(triples.buffer, triples.byteOffset, triples.length);
  await inSlices(values.length, job.work, (from, to) => {
    for (let row = from; row < to; row++) {
      const cell = userOffsets[users[row]] + itemOffsets[items[row]];
      // Fisher–Yates as the cell fills: each rating takes a random place, whose holder moves to the end.
      const end = 3 * (starts[cell] + filled[cell]++);
      const place = 3 * (starts[cell] + Math.floor(random.next() * filled[cell]));
      for (let field = 0; field < 3; field++) triples[end + field] = triples[place + field];
      triples[place] = users[row];
      triples[place + 1] = items[row];
      asFloats[place + 2] = values[row];
    }
  });
  return {
    starts,
    cellsEach,
    /** 0 where the cell's users have even places in their partition, and 1 where odd. */
    userHalfOf: (cell: number) => Math.floor(cell / across) % 2,
    itemHalfOf: (cell: number) => cell % 2,
  };
}
