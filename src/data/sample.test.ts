import { expect, test } from "vitest";
import { samplePurchaseLog } from "./purchase-log.ts";
import { sampleDataset } from "./sample.ts";
import { summarise } from "./summary.ts";
import { read } from "./testing/read-text.ts";

const sample = sampleDataset();

test("the sample stays as the labs know it", () => {
  expect(summarise(sample.ratings)).toMatchObject({
    ratings: 34_417,
    users: 400,
    items: 666,
    min: 1,
    max: 5,
    mean: expect.closeTo(3.488828195, 8),
  });
  expect(new Set(sample.movies.map(({ title }) => title)).size).toBe(700);
  expect(sample.synthetic).toBe(true);
});

test("its lines read back as its ratings", async () => {
  expect((await read(await sample.text.content.text())).ratings).toEqual(sample.ratings);
});

test("the purchase log has the faults that its lab cleans", () => {
  const log = samplePurchaseLog();
  expect(log).toEqual(samplePurchaseLog());
  expect(log.filter(({ customer }) => customer === null).length).toBeGreaterThan(500);
  expect(log.filter(({ quantity }) => quantity < 0).length).toBeGreaterThan(100);
  expect(log.length - new Set(log.map((row) => JSON.stringify(row))).size).toBeGreaterThan(100);
});
