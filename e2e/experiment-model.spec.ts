import { expect, type Page, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility.ts";
import { downloadedRows, expectFitsAPhone, press } from "./support/experiment.ts";

const titlesIn = (page: Page, table: string) =>
  page.getByRole("table", { name: table, exact: true }).getByRole("button");

test("a user's list leads to a film and to the map, and the files hold the same", async ({ page }) => {
  await page.goto("./#/model");
  await page.getByLabel("User id").fill("nobody");
  await expect(page.getByText("There is no user nobody.")).toBeVisible();
  await page.getByLabel("User id").fill("7");
  await expect(page.getByRole("heading", { name: "What user 7 liked" })).toBeVisible();
  const recommended = await titlesIn(page, "Recommended").allInnerTexts();
  expect(recommended).toHaveLength(10);
  const lists = await downloadedRows(page, "Save recommendations as CSV");
  expect(lists.filter(({ userId }) => userId === "7").map(({ title }) => title)).toEqual(recommended);
  const factors = await downloadedRows(page, "Save user factors as CSV");
  expect(factors).toHaveLength(400);
  expect(factors[0]).toHaveProperty("factor10");
  await expectAccessible(page);

  await titlesIn(page, "Recommended").first().click();
  await expect(titlesIn(page, "Nearest films")).toHaveCount(10);
  await expect(titlesIn(page, "Likeliest fans")).toHaveCount(10);
  await page.getByRole("tab", { name: "Map of films" }).click();
  await page.getByLabel("Find a film").fill(recommended[9].toUpperCase());
  await page.getByRole("list", { name: "Matching films" }).getByRole("button").first().click();
  const found = page.getByRole("figure").locator(".found");
  await expect.poll(async () => recommended[9].startsWith((await found.textContent()) ?? "?")).toBe(true);
  await expectFitsAPhone(page);
});

test("your own ratings change your recommendations, and are never recommended back", async ({ page }) => {
  await page.goto("./#/model");
  await page.getByRole("tab", { name: "Rate films yourself" }).click();
  const mine = titlesIn(page, "Your recommendations");
  await page.getByRole("radio", { name: "5" }).first().click();
  await expect(mine).toHaveCount(10);
  const first = await mine.allInnerTexts();
  await page.getByLabel("Find a film").fill(first[0]);
  await page.getByRole("list", { name: "Matching films" }).getByRole("button").first().click();
  await page.getByLabel(`Your rating of ${first[0]}`).getByRole("radio", { name: "1" }).click();
  await expect(mine.filter({ hasText: first[0] })).toHaveCount(0);
  expect((await mine.allInnerTexts()).slice(0, 9)).not.toEqual(first.slice(1));
  await expectFitsAPhone(page);
});

test("a fit can be cancelled, and an implicit model's scores are not shown as ratings", async ({ page }) => {
  await page.goto("./#/model?rank=256&iterations=1000");
  await press(page, "Cancel");
  await expect(page.getByRole("alert")).toContainText("Cancelled.");
  await page.getByText("fitted on all").click();
  await page.getByLabel("Model", { exact: true }).selectOption("Implicit ALS");
  await page.getByLabel("rank").fill("4");
  await page.getByLabel("iterations").fill("3");
  await press(page, "Fit this model");
  await expect(page.getByRole("columnheader", { name: "Preference" })).toBeVisible();
  await expect(page.getByText("Predicted rating")).toHaveCount(0);
});
