import { expect, test } from "vitest";
import { csvBlob, writeCsv } from "./write-csv.ts";

test("text is quoted and numbers are not", () => {
  expect(
    writeCsv(
      ["id", "n"],
      [
        ["007", 7],
        ['a,"b"\nc', -1.5],
        [null, true],
      ],
    ),
  ).toBe('"id","n"\r\n"007",7\r\n"a,""b""\nc",-1.5\r\n,true\r\n');
});

test.each(["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", " =1", "=1\n+1"])(
  "%j cannot run as a formula",
  (text) => {
    expect(writeCsv([text], [[text]])).toBe(`"'${text}"\r\n`.repeat(2));
  },
);

test("an id that is a negative number is left as it is", () => {
  expect(writeCsv(["id"], [["-5"]])).toBe('"id"\r\n"-5"\r\n');
});

test("a download tells Excel that it is UTF-8", async () => {
  const bytes = Buffer.from(await csvBlob(["é"], []).arrayBuffer());
  expect(bytes.toString()).toBe('\ufeff"é"\r\n');
});
