import { expect, test } from "vitest";
import { PythonRandom } from "./python-random.ts";

test.each([
  [0, 0.8444218515250481, 0.9466893945947962],
  [6012, 0.8231009228099002, 0.5663886671469346],
  [-6012, 0.8231009228099002, 0.5663886671469346],
  [2 ** 40 + 5, 0.5043802970418443, 0.2137785757307693],
])("seed %i gives Python's 1st and 1,001st numbers", (seed, first, last) => {
  const stream = new PythonRandom(seed);
  const draws = Array.from({ length: 1001 }, () => stream.random());
  expect([draws[0], draws[1000]]).toEqual([first, last]);
});
