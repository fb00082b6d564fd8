import { availableParallelism, cpus } from "node:os";
import { chromium } from "@playwright/test";
import { builtLab } from "../../e2e/support/lab.ts";
import { staticHost } from "../../e2e/support/static-host.ts";
import { handInFile, markAll } from "../../e2e/support/teacher.ts";
import { upload } from "../../e2e/support/upload.ts";
import { noRealData, realData } from "../../src/data/testing/real-data.ts";
import { findBrowser } from "../../src/tooling/find-browser.ts";
import { classOf } from "./class.ts";

const TARGET = { submissions: 100, seconds: 300 };
const PATIENCE_MS = 3_600_000;

/** Times the built app's marking page, from the press of its button to the CSV, and checks every total. */
export async function main(words: string[]): Promise<void> {
  const [size = 100, oneOffShare = 0.5] = words.map(Number);
  if (noRealData) throw new Error("Set FACTORLAB_DATA to a folder that holds ml-100k.");
  const students = classOf(builtLab("first-recommenders"), size, oneOffShare);
  if (new Set(students.map(({ handIn }) => JSON.stringify(handIn.answers))).size < size)
    throw new Error("Two submissions are the same.");

  const host = await staticHost({ "/app": "dist/app" });
  const browser = await chromium.launch(findBrowser());
  try {
    const page = await browser.newPage({ baseURL: `${host.origin}/app/` });
    await upload(page, realData("ml-100k"));
    await page.goto("./#/mark");
    await page
      .getByLabel("Choose submissions")
      .setInputFiles(students.map(({ handIn }) => handInFile(handIn)));
    await page.getByText(/This site's copy of/).waitFor();

    const start = performance.now();
    const elapsed = () => (performance.now() - start) / 1000;
    const ticker = setInterval(async () => {
      const step = await page
        .getByRole("progressbar")
        .getAttribute("aria-label")
        .catch(() => null);
      if (step) console.error(`${elapsed().toFixed(0)} s: ${step}`);
    }, 10_000);
    const rows = await markAll(page, PATIENCE_MS).finally(() => clearInterval(ticker));
    const seconds = elapsed();

    const misjudged = students.filter(
      ({ handIn, total }) => rows.find((row) => row.Name === handIn.name)?.Total !== String(total),
    );
    console.log(
      `${size} submissions of lab 1 on ml-100k, ${100 * oneOffShare}% of the answers one-offs: ${seconds.toFixed(1)} s`,
    );
    console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Chromium ${browser.version()}`);
    console.log(`Totals as expected: ${size - misjudged.length} of ${size}`);
    for (const { handIn, total } of misjudged)
      console.log(
        `Expected ${total}:`,
        rows.find((row) => row.Name === handIn.name),
      );
    const isLate = size === TARGET.submissions && seconds >= TARGET.seconds;
    if (isLate) console.log(`The target of ${TARGET.seconds} s was missed.`);
    if (isLate || misjudged.length > 0) process.exitCode = 1;
  } finally {
    await browser.close();
    host.close();
  }
}
