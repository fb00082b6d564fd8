import { statSync } from "node:fs";
import { expect, type Page } from "@playwright/test";

type Files = string | string[] | InMemoryFile | InMemoryFile[];
interface InMemoryFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

export const textFile = (name: string, text: string): InMemoryFile => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(text),
});

/** Chooses files, or one folder, on the data page. Returns the preview. */
export async function chooseFiles(page: Page, files: Files) {
  if (!page.url().endsWith("#/data")) await page.goto("./#/data");
  const isFolder = typeof files === "string" && statSync(files).isDirectory();
  await page.getByLabel(isFolder ? "Choose a folder" : "Choose files").setInputFiles(files);
  return page.getByRole("region", { name: "Preview" });
}

/** Confirms the preview, and waits for the page of the data set, which is then in use. */
export async function confirmUpload(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Use this data set" }).click();
  await expect(page.getByRole("link", { name: "Go to the labs" })).toBeVisible();
}

export async function upload(page: Page, files: Files): Promise<void> {
  await chooseFiles(page, files);
  await confirmUpload(page);
}

/** Stalls the page's reading of the file of this name, until the function that is returned is called. */
export async function holdReading(page: Page, name: string) {
  const gate = await page.evaluateHandle((name) => {
    const gate = { open() {} };
    const opened = new Promise<void>((resolve) => Object.assign(gate, { open: resolve }));
    const read = File.prototype.arrayBuffer;
    File.prototype.arrayBuffer = async function () {
      const bytes = await read.call(this);
      if (this.name === name) await opened;
      return bytes;
    };
    return gate;
  }, name);
  return () => gate.evaluate(({ open }) => open());
}
