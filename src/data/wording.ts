const numbers = new Intl.NumberFormat("en-US", { maximumFractionDigits: 6 });

export const formatNumber = (value: number): string => numbers.format(value);

/** "1 row", "1,200 rows". */
export const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;

export const megabytes = (bytes: number): string => `${formatNumber(Math.ceil(bytes / 1e6))} MB`;

/** Text from a file, made short and free of control characters, so that it is safe in a message. */
export function excerpt(text: string, length = 80): string {
  const short = text.length > length ? `${text.slice(0, length)}…` : text;
  return short.replace(/[^\P{Cc}\t]/gu, " ");
}
