export const shellQuoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A path as one word of a command that can be pasted into a shell. */
export function shellWord(path: string): string {
  const safe = path.startsWith("-") ? `./${path}` : path;
  return /^[\w./-]+$/.test(safe) ? safe : shellQuoted(safe);
}
