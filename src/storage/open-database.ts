import { type DBSchema, type IDBPDatabase, type OpenDBCallbacks, openDB } from "idb";

/** Step n takes a database from version n to n + 1. */
export type Migrations<Schema extends DBSchema> = readonly ((database: IDBPDatabase<Schema>) => void)[];

export function openMigrated<Schema extends DBSchema>(
  name: string,
  migrations: Migrations<Schema>,
  callbacks: OpenDBCallbacks<Schema> = {},
): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>(name, migrations.length, {
    ...callbacks,
    upgrade(database, from) {
      for (const migrate of migrations.slice(from)) migrate(database);
    },
  });
}

/** Connects for one job, so that no idle tab stands in the way of a later release's migration. */
export async function connectedFor<Schema extends DBSchema, T>(
  name: string,
  migrations: Migrations<Schema>,
  job: (database: IDBPDatabase<Schema>) => Promise<T>,
): Promise<T> {
  const database = await openMigrated(name, migrations);
  try {
    return await job(database);
  } finally {
    database.close();
  }
}
