import type { Dataset } from "./dataset.ts";
import { PartitionFinder } from "./partitions.ts";
import type { Ratings } from "./ratings.ts";
import { UserError } from "./user-error.ts";

const SEPARATORS = ["\t", ",", "|", ";", "\u001f"];
const ROWS_A_PART = 50_000;

function freeSeparator({ userIds, itemIds }: Ratings): string {
  const free = SEPARATORS.find((separator) =>
    [userIds, itemIds].every((ids) => ids.every((id) => typeof id === "number" || !id.includes(separator))),
  );
  if (!free) throw new UserError("The ids hold every separator there is, so this is not a file of ratings.");
  return free;
}

/** Renders ratings as lines of user, item, rating and time, which a plain split can always read. */
export function tidyText(
  ratings: Ratings,
  path: string,
  tidiedBecause: string | null,
): Pick<Dataset, "text" | "partitionStarts"> {
  const { users, items, values, timestamps } = ratings;
  const separator = freeSeparator(ratings);
  const encoder = new TextEncoder();
  const userTexts = ratings.userIds.map((id) => id + separator);
  const itemTexts = ratings.itemIds.map((id) => id + separator);
  const line = (row: number) =>
    `${userTexts[users[row]]}${itemTexts[items[row]]}${values[row]}${timestamps ? separator + timestamps[row] : ""}\n`;

  const parts: Blob[] = [];
  for (let first = 0; first < users.length; first += ROWS_A_PART) {
    let part = "";
    for (let row = first; row < Math.min(first + ROWS_A_PART, users.length); row++) part += line(row);
    parts.push(new Blob([encoder.encode(part)]));
  }
  const content = new Blob(parts);

  // Only a part that holds a cut is measured line by line.
  const partitions = new PartitionFinder(content.size);
  let partStart = 0;
  parts.forEach((part, index) => {
    const first = index * ROWS_A_PART;
    const last = Math.min(first + ROWS_A_PART, users.length);
    for (let row = first, byte = partStart; row < last && partStart + part.size > partitions.end; row++) {
      partitions.see(row, byte);
      byte += encoder.encode(line(row)).length;
    }
    partStart += part.size;
    if (last < users.length) partitions.see(last, partStart);
  });
  return {
    text: { path, separator, header: null, content, tidiedBecause },
    partitionStarts: partitions.starts,
  };
}
