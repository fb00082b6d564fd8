/** A fault in what someone gave us. Its message is written for them, and is shown without a stack. */
export class UserError extends Error {
  // Errors lose their class between workers but keep their name.
  override readonly name: string = "UserError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
