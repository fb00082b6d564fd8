import { compareIds, type Id, toId } from "./id.ts";

/** Ids below this are looked up in an array, which is several times quicker than a Map. */
const SMALL = 2 ** 22;

function renumber(codes: Int32Array, place: Int32Array): void {
  for (let row = 0; row < codes.length; row++) codes[row] = place[codes[row]];
}

/** Returns the first row whose id is not in the table. */
function writeKnown(
  ids: Float64Array,
  row: number,
  count: number,
  table: Int32Array,
  codes: Int32Array,
  at: number,
): number {
  for (const size = table.length; row < count; row++) {
    const id = ids[row];
    const known = id < size ? table[id | 0] : 0;
    if (known === 0) break;
    codes[at + row] = known - 1;
  }
  return row;
}

/** Numbers ids 0, 1, 2… in the order in which they are first seen. */
export class IdIndex {
  private readonly ids: Id[] = [];
  private readonly others = new Map<Id, number>();
  /** Holds code + 1, so that 0 means unseen. */
  private small = new Int32Array(1024);

  get size(): number {
    return this.ids.length;
  }

  /** For a whole number that is not negative. */
  codeOfNumber(id: number): number {
    const known = id < this.small.length ? this.small[id | 0] : 0;
    return known > 0 ? known - 1 : this.codeOfRareNumber(id);
  }

  /** Writes `codeOfNumber` of the first `count` ids into `codes`, from `at` on. */
  writeCodes(ids: Float64Array, count: number, codes: Int32Array, at: number): void {
    for (let row = 0; row < count; row++) {
      row = writeKnown(ids, row, count, this.small, codes, at);
      if (row < count) codes[at + row] = this.codeOfNumber(ids[row]);
    }
  }

  private codeOfRareNumber(id: number): number {
    if (id >= SMALL) return this.codeOfOther(id);
    if (id >= this.small.length) {
      const grown = new Int32Array(Math.min(SMALL, 2 * id));
      grown.set(this.small);
      this.small = grown;
    }
    this.small[id] = this.ids.push(id);
    return this.small[id] - 1;
  }

  codeOfText(text: string): number {
    const id = toId(text);
    return typeof id === "number" && id >= 0 ? this.codeOfNumber(id) : this.codeOfOther(id);
  }

  /** Returns the ids in ascending order, all numbers or all text, and renumbers `codes` to match. */
  sort(codes: Int32Array): Id[] {
    const ids = this.ids.every((id) => typeof id === "number") ? this.ids : this.ids.map(String);
    const order =
      this.others.size === 0
        ? this.smallInOrder()
        : ids.map((_, code) => code).sort((a, b) => compareIds(ids[a], ids[b]));
    const place = new Int32Array(ids.length);
    order.forEach((code, index) => {
      place[code] = index;
    });
    if (order.some((code, index) => code !== index)) renumber(codes, place);
    return order.map((code) => ids[code]);
  }

  private smallInOrder(): number[] {
    const codes = [];
    for (let id = 0; id < this.small.length; id++) if (this.small[id] > 0) codes.push(this.small[id] - 1);
    return codes;
  }

  private codeOfOther(id: Id): number {
    let code = this.others.get(id);
    if (code === undefined) {
      code = this.ids.push(id) - 1;
      this.others.set(id, code);
    }
    return code;
  }
}
