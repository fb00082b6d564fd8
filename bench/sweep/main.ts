import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { type Browser, chromium, type Locator } from "@playwright/test";
import { staticHost } from "../../e2e/support/static-host.ts";
import { upload } from "../../e2e/support/upload.ts";
import { noRealData, realData } from "../../src/data/testing/real-data.ts";
import { findBrowser } from "../../src/tooling/find-browser.ts";
import { median } from "../support/median.ts";

const COMMAND = "dist/node/factorlab.js";
const REPEATS = 5;
const TARGET_DRAWN_MS = 1000;
const TARGET_TASK_MS = 100;
/** A person takes at least this long to find a button. */
const PAUSE_MS = 1000;

/** Clicks, and waits for the frame that shows all five test errors, their training errors and both baselines. */
function timeClick(control: Locator) {
  return control.evaluate(async (element: HTMLElement) => {
    const tasks = [0];
    new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    const count = (selector: string) => document.querySelectorAll(selector).length;
    const started = performance.now();
    element.click();
    while (count(".recharts-line-dot") < 10 || count(".recharts-reference-line-line") < 2) {
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const drawn = performance.now() - started;
    await new Promise((resolve) => setTimeout(resolve, 500));
    return { drawn, longestTask: Math.max(...tasks) };
  });
}

/** In a new profile each time, so that no point, model or file is cached. */
async function sweepOnce(browser: Browser, site: string, data: string, from: "experiment" | "data") {
  const page = await browser.newPage({ baseURL: site, serviceWorkers: "block" });
  await upload(page, realData(data));
  if (from === "experiment") await page.getByRole("link", { name: "Experiment", exact: true }).click();
  const control =
    from === "experiment"
      ? page.getByRole("button", { name: "Run the sweep" })
      : page.locator('a[href="#/experiment?start"]');
  await control.waitFor();
  await page.waitForTimeout(PAUSE_MS);
  return timeClick(control).finally(() => page.close());
}

function commandMs(data: string): number {
  const started = performance.now();
  execFileSync(
    process.execPath,
    [COMMAND, "sweep", "--data", realData(data), "--model", "als,user-mean,bias"],
    { stdio: "ignore" },
  );
  return performance.now() - started;
}

const verdict = (ms: number, target: number) => `${ms <= target ? "meets" : "MISSES"} ${target} ms`;

export async function main(): Promise<void> {
  if (noRealData || !existsSync(COMMAND)) throw new Error("Set FACTORLAB_DATA and run npm run build first.");
  const host = await staticHost({ "/app": "dist/app" });
  const browser = await chromium.launch(findBrowser());
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, Chromium ${browser.version()}; median of ${REPEATS}\n`,
  );
  console.log(
    "| Data | Clicked on | Click to chart | ÷ the command's time | Longest main-thread task in any repeat |\n|---|---|---|---|---|",
  );
  try {
    for (const [data, from] of [
      ["ml-100k", "experiment"],
      ["ml-100k", "data"],
      ["ml-1m", "experiment"],
    ] as const) {
      const runs = [];
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        runs.push({
          ...(await sweepOnce(browser, `${host.origin}/app/`, data, from)),
          command: commandMs(data),
        });
      }
      const drawn = Math.round(median(runs.map(({ drawn }) => drawn)));
      const ratio = median(runs.map(({ drawn, command }) => drawn / command)).toFixed(2);
      const longest = Math.max(...runs.map(({ longestTask }) => longestTask));
      // The browser reports no task shorter than 50 ms.
      const task = longest === 0 ? "under 50 ms" : `${longest} ms`;
      const cells =
        data === "ml-100k"
          ? [`${drawn} ms, ${verdict(drawn, TARGET_DRAWN_MS)}`, ratio, task]
          : [`${drawn} ms`, ratio, `${task}, ${verdict(longest, TARGET_TASK_MS)}`];
      console.log(`| ${[data, `the ${from} page`, ...cells].join(" | ")} |`);
    }
  } finally {
    await browser.close();
    host.close();
  }
}
