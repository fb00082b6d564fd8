import { UserError } from "../../data/user-error.ts";

export interface LabFault {
  /** In the lab file, from 1. */
  readonly line: number;
  readonly message: string;
}

/** A lab file that cannot be read, with everything that is wrong with it. */
export class LabFormatError extends UserError {
  readonly faults: readonly LabFault[];

  constructor(faults: readonly LabFault[]) {
    super(faults.map(({ line, message }) => `Line ${line}: ${message}`).join("\n"));
    this.faults = faults;
  }
}
