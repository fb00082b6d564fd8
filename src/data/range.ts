/** The lowest and the highest of some numbers. `Math.min(...numbers)` would overflow the stack. */
export function rangeOf(numbers: ArrayLike<number>): [number, number] {
  let lowest = Number.POSITIVE_INFINITY;
  let highest = Number.NEGATIVE_INFINITY;
  for (let at = 0; at < numbers.length; at++) {
    if (numbers[at] < lowest) lowest = numbers[at];
    if (numbers[at] > highest) highest = numbers[at];
  }
  return [lowest, highest];
}
