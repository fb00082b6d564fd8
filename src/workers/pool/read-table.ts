import type { Remote } from "comlink";
import { hash, wordsOfJson } from "../../data/fingerprint.ts";
import type { Ratings } from "../../data/ratings.ts";
import { prepareTraining, type SideName, type Training } from "../../models/training.ts";
import { startWork } from "../../models/work.ts";
import type { Chunk, ClientApi, TableRef } from "./protocol.ts";

/** Ratings that the pool has read. */
export interface Table {
  /** The same for the same content, whoever sent it. */
  readonly key: string;
  readonly training: Training;
  /** Which rows each worker's share holds, once the ratings have been shared out. */
  sharedRows?: readonly Record<SideName, Int32Array>[];
}

/** Rows read at a time: the caller's thread is never held up for long, and never holds a second copy. */
const CHUNK = 1 << 20;

export async function readTable(
  client: Remote<ClientApi>,
  ref: TableRef,
  signal: AbortSignal,
): Promise<Table> {
  const hashes: string[] = [];
  async function readChunk(from: number): Promise<Chunk> {
    const chunk = await client.readRows(ref.id, from, from + CHUNK);
    signal.throwIfAborted();
    const columns = [chunk.users, chunk.items, chunk.values ?? new Int32Array(0)];
    hashes.push(hash(columns.map(({ buffer }) => new Int32Array(buffer))));
    return chunk;
  }

  const [{ userIds, itemIds }, first] = await Promise.all([client.readIds(ref.id), readChunk(0)]);
  const ratings: Ratings = {
    userIds,
    itemIds,
    users: lengthened(first.users, ref.length),
    items: lengthened(first.items, ref.length),
    values: lengthened(first.values ?? new Float32Array(0), ref.length),
  };
  for (let from = CHUNK; from < ref.length; from += CHUNK) {
    const chunk = await readChunk(from);
    ratings.users.set(chunk.users, from);
    ratings.items.set(chunk.items, from);
    if (chunk.values) ratings.values.set(chunk.values, from);
  }
  const key = hash([wordsOfJson([hashes, userIds, itemIds, ref.length])]);
  return { key, training: await prepareTraining(ratings, startWork(undefined, signal), true) };
}

function lengthened<Column extends Int32Array | Float32Array | Float64Array>(
  column: Column,
  length: number,
): Column {
  if (column.length === length) return column;
  const longer = new (column.constructor as new (length: number) => Column)(length);
  longer.set(column);
  return longer;
}
