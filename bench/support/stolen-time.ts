import { existsSync, readFileSync } from "node:fs";

const COUNTERS = "/proc/stat";
const STOLEN = 7;

/** The ticks of all cores so far, in each of Linux's first eight states. */
function ticks(): number[] {
  return readFileSync(COUNTERS, "utf8")
    .split(/\s+/, STOLEN + 2)
    .slice(1)
    .map(Number);
}

/** Runs a job, and says how much of the time a virtual machine's host kept its cores waiting, where that is known. */
export async function reportingStolenTime(job: () => Promise<void>): Promise<void> {
  if (!existsSync(COUNTERS)) return job();
  const before = ticks();
  await job();
  const spent = ticks().map((count, state) => count - before[state]);
  const share = spent[STOLEN] / spent.reduce((sum, count) => sum + count);
  console.log(`\nThe host kept the cores waiting for ${Math.round(100 * share)}% of this run.`);
}
