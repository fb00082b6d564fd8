import { expect, test } from "vitest";
import { XorShiftRandom } from "./xorshift.ts";

test("gives Spark's doubles and Gaussians", () => {
  const doubles = new XorShiftRandom(6012, "current");
  expect([doubles.nextDouble(), doubles.nextDouble()]).toEqual([0.9575620370495647, 0.31149136467189087]);
  const normal = new XorShiftRandom(6012n, "current");
  expect([normal.nextGaussian(), normal.nextGaussian()]).toEqual([0.1877519523211209, -0.07735096324962125]);
});

test("gives older Spark's doubles in the legacy profile", () => {
  const stream = new XorShiftRandom(0, "legacy");
  expect([stream.nextDouble(), stream.nextDouble()]).toEqual([0.8446490682263027, 0.4048454303385226]);
});
