import { counted, lambda, rank } from "./als";
import { solveCholesky } from "./cholesky";
import { resetTriangle } from "./tiles";
import { at, padded } from "./vector";
import { CHOSEN, FREE, PANEL, SLACK, SOLUTION, SYSTEM } from "./workspace";

/** A gradient this close to zero, beside the terms that made it, is rounding. */
const ROUNDING: f32 = 1e-6;

/** One step of `als/nonnegative.ts`: solves for the FREE unknowns with the others at zero, and fills SLACK. */
export function solveFreePart(): bool {
  let size = 0;
  for (let i = 0; i < rank; i++) if (load<i32>(at(FREE, i))) store<i32>(at(CHOSEN, size++), i);
  // The right side comes along as the last column.
  store<i32>(at(CHOSEN, size), rank);

  const stride = padded(size + 1);
  resetTriangle(PANEL, stride, size, 0);
  for (let i = 0; i < size; i++) {
    const source = SYSTEM + usize(chosen(i)) * padded(rank + 1);
    const row = PANEL + usize(i) * stride;
    for (let j = i; j <= size; j++) store<f32>(at(row, j), load<f32>(at(source, chosen(j))));
  }
  if (!solveCholesky(PANEL, size, lambda * f32(counted), SOLUTION)) return false;

  for (let i = 0; i < size; i++) store<f32>(at(SLACK, chosen(i)), load<f32>(at(SOLUTION, i)));
  for (let i = 0; i < rank; i++) if (!load<i32>(at(FREE, i))) store<f32>(at(SLACK, i), gradient(i, size));
  return true;
}

/** (A x − b)ᵢ */
function gradient(i: i32, size: i32): f32 {
  let total = -entry(i, rank);
  let magnitude = abs<f32>(total);
  for (let j = 0; j < size; j++) {
    const term = entry(min(i, chosen(j)), max(i, chosen(j))) * load<f32>(at(SOLUTION, j));
    total += term;
    magnitude += abs<f32>(term);
  }
  return total + ROUNDING * magnitude;
}

function chosen(i: i32): i32 {
  return load<i32>(at(CHOSEN, i));
}

function entry(i: i32, j: i32): f32 {
  return load<f32>(at(SYSTEM + usize(i) * padded(rank + 1), j));
}
