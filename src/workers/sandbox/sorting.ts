type Comparator = (a: unknown, b: unknown) => number;
type Sort = (this: unknown[], compare?: Comparator) => unknown[];

/**
 * V8 asks a comparator only whether its answer is negative, and other engines whether it is positive. So the
 * faulty `(a, b) => a > b` sorts in Firefox but not in Chromium or Node, and an answer could pass for a student
 * and fail for whoever marks it. This gives such an engine V8's way, and leaves V8 alone.
 */
export function makeSortingAlike(prototype: Record<"sort" | "toSorted", Sort>): void {
  if (prototype.sort.call([2, 1], (a, b) => Number(Number(a) > Number(b)))[0] === 2) return;
  for (const name of ["sort", "toSorted"] as const) {
    const original = prototype[name];
    prototype[name] = function (compare) {
      if (typeof compare !== "function") return original.call(this, compare);
      return original.call(this, (a, b) => (compare(a, b) < 0 ? -1 : compare(b, a) < 0 ? 1 : 0));
    };
  }
}
