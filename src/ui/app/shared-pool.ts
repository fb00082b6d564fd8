import type { Pool } from "../../workers/pool/pool.ts";

let pool: Pool | undefined;

/** The page's one compute pool. It is loaded and started when first asked for. */
export async function sharedPool(): Promise<Pool> {
  const { createBrowserPool } = await import("../../workers/pool/browser.ts");
  pool ??= createBrowserPool();
  return pool;
}
