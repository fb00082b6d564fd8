type Column = Int32Array | Uint32Array | Float32Array | Float64Array;

/**
 * The column cut or lengthened to `length`. The old one must not be used again: where the engine allows it, its
 * memory is freed at once instead of at some later collection, which halves the peak of a large load.
 */
export function resized<T extends Column>(column: T, length: number): T {
  const Type = column.constructor as new (from: ArrayBuffer | number) => T;
  const { buffer } = column;
  // A transfer writes zeros to all the new room, which a new array leaves untouched until it is needed.
  const growsMuch = length > 4 * column.length;
  if (!growsMuch && "transferToFixedLength" in buffer && typeof buffer.transferToFixedLength === "function") {
    return new Type(buffer.transferToFixedLength(length * column.BYTES_PER_ELEMENT));
  }
  const copy = new Type(length);
  copy.set(column.subarray(0, length));
  return copy;
}

/** The start of a column, in the same memory. */
export const shortened = <T extends Column>(column: T, length: number): T => column.subarray(0, length) as T;
