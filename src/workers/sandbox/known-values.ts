// A cell's known values can be large, and marking names the same ones in run after run. They cross to a
// sandbox's thread once, and both ends remember the last that did for each cell.
import type { Cell } from "../../notebook/run/cell.ts";

const AS_BEFORE = "as before";

export type SentCell = Omit<Cell, "values"> & { readonly values?: Cell["values"] | typeof AS_BEFORE };

export function cellPacker(): (cell: Cell) => SentCell {
  const sent = new Map<string, Cell["values"]>();
  return (cell) => {
    if (cell.values && sent.get(cell.id) === cell.values) return { ...cell, values: AS_BEFORE };
    sent.set(cell.id, cell.values);
    return cell;
  };
}

export function cellUnpacker(): (cell: SentCell) => Cell {
  const received = new Map<string, Cell["values"]>();
  return (cell) => {
    if (cell.values !== AS_BEFORE) received.set(cell.id, cell.values);
    return { ...cell, values: received.get(cell.id) };
  };
}
