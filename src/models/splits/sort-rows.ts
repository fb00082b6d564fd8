/** A column of whole numbers from 0 up to `size`. */
export interface Codes {
  readonly codes: Int32Array;
  readonly size: number;
}

/** A stable counting sort. The rows with code c end up from `starts[c]` up to `starts[c + 1]`. */
export function groupRows(
  rows: Int32Array,
  { codes, size }: Codes,
): { rows: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(size + 1);
  for (let i = 0; i < rows.length; i++) starts[codes[rows[i]] + 1]++;
  for (let code = 0; code < size; code++) starts[code + 1] += starts[code];
  const next = starts.slice();
  const grouped = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) grouped[next[codes[rows[i]]]++] = rows[i];
  return { rows: grouped, starts };
}

/** Sorts by each of `keys` in turn, in linear time, and then by `tieBreak`. Stable. */
export function sortRows(
  rows: Int32Array,
  keys: readonly Codes[],
  tieBreak: (a: number, b: number) => number,
): Int32Array {
  const sorted = keys.reduceRight<Int32Array>((order, key) => groupRows(order, key).rows, rows.slice());
  const tied = (a: number, b: number) => {
    for (let k = keys.length - 1; k >= 0; k--) if (keys[k].codes[a] !== keys[k].codes[b]) return false;
    return true;
  };
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (end < sorted.length && tied(sorted[start], sorted[end])) end++;
    if (end - start > 1) sorted.subarray(start, end).sort(tieBreak);
  }
  return sorted;
}
