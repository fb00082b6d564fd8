export class NotApplicable extends Error {}

/** Ends a cell that cannot work on the loaded data, and says why. Cells that need its values are left out too. */
export function notApplicable(reason: string): never {
  throw new NotApplicable(String(reason));
}
