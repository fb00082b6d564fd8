import { UserError } from "../../data/user-error.ts";

export const MAX_GRID = 500;

export function checkGridSize(size: number): void {
  if (size === 0) throw new UserError("The grid has no settings: give every parameter at least one value.");
  if (size > MAX_GRID) {
    throw new UserError(`The grid has ${size} settings, and the limit is ${MAX_GRID}. Try fewer values.`);
  }
}

/** Every way to take one value from each axis. The last axis changes fastest, as in PySpark. */
export function grid<T>(axes: readonly (readonly T[])[]): T[][] {
  checkGridSize(axes.reduce((size, axis) => size * axis.length, 1));
  return axes.reduce<T[][]>(
    (settings, axis) => settings.flatMap((setting) => axis.map((value) => [...setting, value])),
    [[]],
  );
}
