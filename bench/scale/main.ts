import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { staticHost } from "../../e2e/support/static-host.ts";
import { findBrowser } from "../../src/tooling/find-browser.ts";
import { generateRatings } from "./generate.ts";
import { watchMemory } from "./memory.ts";

const CACHE = resolve(".cache/bench/scale");
const LIMIT_BYTES = 2 ** 31;
const STEP_TIMEOUT_MS = 600_000;

/** What a user does, in the built app. */
const stepsOf = (page: Page, file: string) => ({
  async read() {
    await page.getByLabel("Choose files").setInputFiles(file);
    await page.getByRole("button", { name: "Use this data set" }).waitFor();
  },
  async store() {
    await page.getByRole("button", { name: "Use this data set" }).click();
    await page.getByRole("link", { name: "Go to the labs" }).waitFor();
    if (await page.getByText("this visit only").isVisible()) throw new Error("The data set was not stored.");
  },
  async "split, fit, score"() {
    await page.evaluate(() => location.assign("#/experiment?model=als&rank=10&start"));
    await page.getByText("1 of 1 fit done.").waitFor();
  },
});

async function measure(origin: string, file: string) {
  // A profile on disk, as people have: a private window keeps its storage in memory.
  const profile = join(CACHE, "profile");
  const browser = await chromium.launchPersistentContext(profile, findBrowser());
  try {
    const [page] = browser.pages();
    page.setDefaultTimeout(STEP_TIMEOUT_MS);
    await page.goto(`${origin}/app/#/data`);
    await page.getByText("In use", { exact: true }).waitFor();
    const memory = watchMemory();
    const idle = memory.now();
    const results = [];
    for (const [step, run] of Object.entries(stepsOf(page, file))) {
      const started = performance.now();
      await run();
      results.push({ step, seconds: (performance.now() - started) / 1000, peak: memory.takePeak(), idle });
    }
    memory.stop();
    return results;
  } finally {
    await browser.close();
    rmSync(profile, { recursive: true, force: true });
  }
}

/** Each argument is a number of millions of ratings to generate, or the path of a file to load. */
export async function main(wanted: readonly string[]): Promise<void> {
  if (!existsSync("dist/app") || process.platform !== "linux")
    throw new Error("This needs Linux, and npm run build first.");
  mkdirSync(CACHE, { recursive: true });
  const host = await staticHost({ "/app": "dist/app" });
  const mebibytes = (bytes: number) => Math.round(bytes / 2 ** 20);
  console.log(
    "| Data | Step | Seconds | Seconds a million | Peak, MiB | MiB a million, above idle |\n|---|---|---|---|---|---|",
  );
  try {
    for (const word of wanted.length > 0 ? wanted : ["1", "10", "32"]) {
      const millions = Number(word);
      const file = millions ? join(CACHE, `ratings-${millions}m.csv`) : word;
      if (millions) await generateRatings(file, millions * 1e6);
      for (const { step, seconds, peak, idle } of await measure(host.origin, file)) {
        const [pace, growth] = millions
          ? [(seconds / millions).toFixed(2), mebibytes((peak - idle) / millions)]
          : ["", ""];
        console.log(
          `| ${millions ? `${millions}M` : word} | ${step} | ${seconds.toFixed(2)} | ${pace} | ${mebibytes(peak)} | ${growth} |`,
        );
        if (peak > LIMIT_BYTES) process.exitCode = 1;
      }
    }
  } finally {
    host.close();
  }
  if (process.exitCode) console.error(`A peak is past the limit of ${mebibytes(LIMIT_BYTES)} MiB.`);
}
