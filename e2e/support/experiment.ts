import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import Papa from "papaparse";

export const press = (page: Page, name: string) => page.getByRole("button", { name }).click();

export async function expectAllDone(page: Page, fits: number): Promise<void> {
  await expect(page.getByText(`${fits} of ${fits} fits done.`)).toBeVisible({ timeout: 120_000 });
  await expectSettled(page);
}

/** Charts are drawn, and runs stored, a moment after the page has the figures. */
export const expectSettled = (page: Page) => expect(page.locator("[aria-busy=true]")).toHaveCount(0);

/** Presses a button, and gives the file that it downloads. */
export async function downloaded(page: Page, button: string): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return readFile(await download.path());
}

export async function downloadedRows(page: Page, button: string): Promise<Record<string, string>[]> {
  const text = (await downloaded(page, button)).toString();
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}

export async function expectFitsAPhone(page: Page): Promise<void> {
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
}
