/** A short fingerprint that tells texts apart. It guards against accidents, not against forgery. */
export function textHash(text: string): string {
  // Two FNV-1a-style lanes with different multipliers; the shifts bring high bits back down.
  let first = 0x811c9dc5;
  let second = text.length;
  for (let i = 0; i < text.length; i++) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    first ^= first >>> 15;
    second = Math.imul(second ^ text.charCodeAt(i), 0x5bd1e995);
    second ^= second >>> 13;
  }
  return [first, second].map((lane) => (lane >>> 0).toString(36).padStart(7, "0")).join("");
}
