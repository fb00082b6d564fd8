import type { PartitionFinder } from "../partitions.ts";
import type { RatingsBuilder } from "../ratings-builder.ts";
import type { Layout } from "./layout.ts";
import { CR, LF } from "./text-file.ts";

const OTHER = 0;
const USER = 1;
const ITEM = 2;
const RATING = 3;
const TIME = 4;
const QUOTE = 34;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** Up to this many digits, and the powers of ten that scale them, are exact in a double. */
const MOST_DIGITS = 15;
const TENS = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

const isDigit = (byte: number) => (byte - ZERO) >>> 0 <= 9;

function longNumber(bytes: Uint8Array, start: number, end: number): number {
  let number = 0;
  for (let at = start; at < end; at++) number = number * 10 + (bytes[at] - ZERO);
  return number;
}

/**
 * The quick way through a file: reads lines of plain numbers straight from the bytes, making no strings.
 * It stops at the first line that has anything else in it, which is left to the general reader.
 */
export class PlainRows {
  private readonly roles: Uint8Array;
  private readonly separator: Uint8Array;
  private readonly timeScale: number;

  static suits({ columns, table, timeUnit }: Layout): boolean {
    const plainTimes = timeUnit === "seconds" || timeUnit === "milliseconds";
    return plainTimes && columns.title === undefined && /^(::|[\t ,;|])$/.test(table.separator);
  }

  constructor(
    { table, columns, timeUnit }: Layout,
    private readonly builder: RatingsBuilder,
    private readonly partitions: PartitionFinder,
  ) {
    const places = [undefined, columns.user, columns.item, columns.rating, columns.time];
    this.roles = Uint8Array.from({ length: table.width }, (_, column) =>
      Math.max(OTHER, places.indexOf(column)),
    );
    this.separator = new TextEncoder().encode(table.separator);
    this.timeScale = timeUnit === "milliseconds" ? 1000 : 1;
  }

  /** Returns where it stopped. `points` says whether "." is known to be the decimal mark. */
  read(bytes: Uint8Array, start: number, offset: number, points: boolean): number {
    const { roles, builder, partitions, timeScale } = this;
    const separator = this.separator[0];
    const doubled = this.separator.length === 2;
    const last = roles.length - 1;
    let lineStart = start;
    while (lineStart < bytes.length) {
      let at = lineStart;
      let user = 0;
      let item = 0;
      let rating = 1;
      let time = 0;
      for (let column = 0; column <= last; column++) {
        const role = roles[column];
        let byte = bytes[at];
        if (role === OTHER) {
          const first = at;
          while (byte !== separator && byte >= 32 && byte < 128 && byte !== QUOTE) byte = bytes[++at];
          // Nothing between two spaces is no field at all, and text at the start may say "Total" or "#".
          if (at === first ? separator === 32 : column === 0 && !isDigit(bytes[first])) return lineStart;
        } else {
          const negative = role === RATING && byte === MINUS;
          if (negative) byte = bytes[++at];
          const first = at;
          // Integer arithmetic is much the quicker, and is exact up to 3,999,999,999.
          let low = 0;
          for (; isDigit(byte); byte = bytes[++at]) low = (Math.imul(low, 10) + byte - ZERO) | 0;
          const digits = at - first;
          if (digits === 0 || digits > MOST_DIGITS || (digits > 1 && bytes[first] === ZERO)) return lineStart;
          const fits = digits < 10 || (digits === 10 && bytes[first] <= ZERO + 3);
          let number = fits ? low >>> 0 : longNumber(bytes, first, at);
          if (role === USER) user = number;
          else if (role === ITEM) item = number;
          else if (role === TIME) time = timeScale === 1 ? number : number / timeScale;
          else {
            if (byte === POINT && points) {
              const point = at;
              for (byte = bytes[++at]; isDigit(byte); byte = bytes[++at]) {
                number = number * 10 + (byte - ZERO);
              }
              if (at - first - 1 > MOST_DIGITS) return lineStart;
              number /= TENS[at - point - 1];
            }
            rating = negative ? 0 - number : number;
          }
        }
        if (column < last) {
          if (byte !== separator || (doubled && bytes[++at] !== separator)) return lineStart;
        } else if (byte !== LF && (byte !== CR || bytes[++at] !== LF)) return lineStart;
        at++;
      }
      if (offset + lineStart > partitions.end) partitions.see(builder.length, offset + lineStart);
      builder.add(builder.userIndex.codeOfNumber(user), builder.itemIndex.codeOfNumber(item), rating, time);
      lineStart = at;
    }
    return lineStart;
  }
}
