// Scratch space for one row's system, at the largest rank that `LIMITS` allows. Untouched pages cost nothing.
const WIDTH = 256 + 4;
const VECTOR_BYTES = WIDTH * 4;
const MATRIX_BYTES = WIDTH * VECTOR_BYTES;

/** The normal equations of the row being solved. */
export const SYSTEM = memory.data(MATRIX_BYTES, 16);
/** YᵀY over all the fixed factors, for implicit feedback. */
export const GRAM = memory.data(MATRIX_BYTES, 16);
/** Factors gathered side by side, or a copy of part of the system. */
export const PANEL = memory.data(MATRIX_BYTES, 16);

export const INVERSES = memory.data(VECTOR_BYTES, 16);
export const SOLUTION = memory.data(VECTOR_BYTES, 16);
export const RESIDUAL = memory.data(VECTOR_BYTES, 16);
export const DIRECTION = memory.data(VECTOR_BYTES, 16);
export const PRODUCT = memory.data(VECTOR_BYTES, 16);
export const ZEROS = memory.data(VECTOR_BYTES, 16);
/** 1 for each unknown that may differ from zero, as i32. */
export const FREE = memory.data(VECTOR_BYTES, 16);
export const SLACK = memory.data(VECTOR_BYTES, 16);
/** The positions of the free unknowns, as i32. */
export const CHOSEN = memory.data(VECTOR_BYTES, 16);
/** The addresses of some factors, or of the rows of a matrix, and a weight for each. */
export const ROWS = memory.data(VECTOR_BYTES, 16);
export const WEIGHTS = memory.data(VECTOR_BYTES, 16);
