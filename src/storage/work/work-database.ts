import type { DBSchema, IDBPDatabase } from "idb";
import { type Migrations, openMigrated } from "../open-database.ts";
import type { Edit } from "./edits.ts";
import { type Entry, type EntryKey, emptyEntry, keyOf } from "./entry.ts";

interface Schema extends DBSchema {
  entries: { key: [lab: string, id: string]; value: Entry };
}

export interface Change {
  readonly key: EntryKey;
  readonly edit: Edit;
}

/** Step n takes a database from version n to n + 1. Steps are only ever added. */
const MIGRATIONS: Migrations<Schema> = [
  (database) => database.createObjectStore("entries", { keyPath: ["lab", "id"] }),
];

/** Students' work in IndexedDB. It connects when first used, and again after a connection is lost. */
export class WorkDatabase {
  readonly #name: string;
  #connection: IDBPDatabase<Schema> | null = null;

  constructor(name: string) {
    this.#name = name;
  }

  /** Applies the changes to what is stored now, all or none, and gives back every entry. */
  async apply(changes: readonly Change[]): Promise<Map<string, Entry>> {
    const database = await this.#connect();
    const transaction = database.transaction("entries", "readwrite");
    const write = async () => {
      const stored = new Map((await transaction.store.getAll()).map((entry) => [keyOf(entry), entry]));
      const entries = applied(stored, changes);
      const changed = [...entries].filter(([key, entry]) => stored.get(key) !== entry);
      await Promise.all(changed.map(([, entry]) => transaction.store.put(entry)));
      return entries;
    };
    const [entries] = await Promise.all([write(), transaction.done]);
    return entries;
  }

  async #connect(): Promise<IDBPDatabase<Schema>> {
    const disconnect = () => {
      this.#connection?.close();
      this.#connection = null;
    };
    this.#connection ??= await openMigrated(this.#name, MIGRATIONS, {
      // A newer release in another tab must not have to wait for this one to close.
      blocking: disconnect,
      terminated: disconnect,
    });
    return this.#connection;
  }
}

export function applied(entries: ReadonlyMap<string, Entry>, changes: readonly Change[]): Map<string, Entry> {
  const next = new Map(entries);
  for (const { key, edit } of changes) next.set(keyOf(key), edit(next.get(keyOf(key)) ?? emptyEntry(key)));
  return next;
}
