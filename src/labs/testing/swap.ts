/** An answer that is the solution with one piece of it written another way. */
export const swap = (from: string, to: string) => (solution: string) => solution.replace(from, to);
