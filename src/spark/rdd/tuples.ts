/** Any value at all. As a type's bound, it has `[a, b]` read as a pair rather than as a list. */
export type Tuples = [Tuples, ...Tuples[]] | NonNullable<unknown> | null | undefined;
