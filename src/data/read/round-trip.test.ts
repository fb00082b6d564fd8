import fc from "fast-check";
import { gzipSync } from "fflate";
import { expect, test } from "vitest";
import { toId } from "../id.ts";
import { read, reading, rowsOf } from "../testing/read-text.ts";

const word = fc
  .array(fc.constantFrom(..."abcXYZéü€09 ,;|\"'=\t-"), { maxLength: 6 })
  .map((middle) => `k${middle.join("")}z`);
const ID_KINDS = [
  fc.integer({ min: 11, max: 40 }).map(String),
  fc.integer({ min: 11, max: 9_000_000 }).map(String),
  fc.integer({ min: 11, max: 999 }).map((id) => String(id).padStart(7, "0")),
  fc.integer({ min: 11, max: 999 }).map((id) => `${id}.0`),
  fc.bigInt({ min: 2n ** 53n - 3n, max: 2n ** 53n + 9n }).map(String),
  word,
];
const VALUE_KINDS = [
  fc.integer({ min: 1, max: 10 }).map((halves) => halves / 2),
  fc.integer({ min: -1000, max: 1000 }).map((hundredths) => hundredths / 100),
  fc.integer({ min: 0, max: 400_000 }),
];
const time = fc.integer({ min: 800_000_000, max: 1_800_000_000 });

const tables = fc
  .tuple(fc.constantFrom(...ID_KINDS), fc.constantFrom(...ID_KINDS), fc.constantFrom(...VALUE_KINDS))
  .chain(([user, item, value]) =>
    fc.array(fc.tuple(user, item, value, time), { minLength: 1, maxLength: 30 }),
  );

const forms = fc.record({
  separator: fc.constantFrom(",", "\t", ";", "::", "|", " "),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  lastLineEnds: fc.boolean(),
  quoteAll: fc.boolean(),
  decimalComma: fc.boolean(),
  times: fc.constantFrom("none", "seconds", "milliseconds", "dates"),
  encoding: fc.constantFrom("utf-8", "utf-8 with a mark", "utf-16le", "utf-16be", "windows-1252"),
  emptyRows: fc.boolean(),
  gzip: fc.boolean(),
  header: fc.option(
    fc.record({
      names: fc.constantFrom(
        ["userId", "movieId", "rating", "timestamp", "source"],
        ["CUSTOMER_ID", "Product ID", "Stars", "Date", "x y"],
      ),
      order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
      title: fc.boolean(),
    }),
    { freq: 2 },
  ),
});

type ValueOf<A> = A extends fc.Arbitrary<infer Value> ? Value : never;
type Table = ValueOf<typeof tables>;
type Form = ValueOf<typeof forms>;

function encode(text: string, encoding: Form["encoding"]): Uint8Array {
  if (encoding === "windows-1252") return Buffer.from(text.replaceAll("€", "\x80"), "latin1");
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-8 with a mark") return Buffer.from(`\ufeff${text}`);
  const little = Buffer.from(`\ufeff${text}`, "utf16le");
  return encoding === "utf-16le" ? little : little.swap16();
}

function write(table: Table, form: Form): Uint8Array {
  const { separator, header, times } = form;
  const quote = (cell: string) =>
    form.quoteAll || cell.includes(separator) || /["\t]/.test(cell)
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  const order = (header?.order ?? [0, 1, 2, 3]).filter((column) => column !== 3 || times !== "none");
  const line = (cells: readonly string[]) => order.map((column) => quote(cells[column])).join(separator);
  const lines = table.flatMap(([user, item, value, seconds], row) => {
    const when =
      times === "dates"
        ? new Date(seconds * 1000).toISOString()
        : `${seconds}${times === "seconds" ? "" : "000"}`;
    const text = line([user, item, String(value).replace(".", form.decimalComma ? "," : "."), when, "web"]);
    return form.emptyRows && row % 3 === 1 ? ["", text] : [text];
  });
  const above = header ? [...(header.title ? ["Export", ""] : []), line(header.names)] : [];
  const bytes = encode(
    [...above, ...lines].join(form.lineEnd) + (form.lastLineEnds ? form.lineEnd : ""),
    form.encoding,
  );
  return form.gzip ? gzipSync(bytes) : bytes;
}

/** The obvious version: a row stays unless a later one has the same pair, and ids are numbers only if all can be. */
function expectedRows(table: Table, timed: boolean) {
  const isLater = (a: number, b: number) =>
    timed && table[a][3] !== table[b][3] ? table[a][3] > table[b][3] : a > b;
  const id = (column: 0 | 1, text: string) =>
    table.every((row) => typeof toId(row[column]) === "number") ? Number(text) : text;
  return table
    .filter(
      ([user, item], row) =>
        !table.some((other, at) => other[0] === user && other[1] === item && isLater(at, row)),
    )
    .map(([user, item, value, seconds]) => [id(0, user), id(1, item), value, ...(timed ? [seconds] : [])]);
}

test("any table, in any form, cut anywhere, reads back the same", async () => {
  const property = fc.asyncProperty(
    tables,
    forms,
    fc.integer({ min: 1, max: 300 }),
    async (table, form, chunkBytes) => {
      const dataset = await read(write(table, form), { duplicates: "latest" }, chunkBytes);
      const rows = rowsOf(dataset);
      expect(rows).toEqual(expectedRows(table, form.times !== "none"));
      expect(dataset.report?.skipped).toEqual([]);

      const { content, header, separator } = dataset.text;
      const lines = Buffer.from(await content.arrayBuffer())
        .toString()
        .replace(/\r?\n$/, "")
        .split(/\r?\n/);
      if (header !== null) expect(lines.shift()).toBe(header);
      const split = lines
        .map((line) => line.split(separator))
        .map(([user, item, value]) => [user, item, Number(value)]);
      expect(split).toEqual(rows.map(([user, item, value]) => [String(user), String(item), value]));
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 500 });
});

test("the quick way and the general way agree on any lines at all", async () => {
  const cell = fc.oneof(
    { weight: 6, arbitrary: fc.nat(30).map(String) },
    fc.stringMatching(/^-?\d{0,17}\.?\d{0,4}$/),
    fc.constantFrom("", "x", " 1", '"2"', "1,5", "Total", "# 1", "é"),
  );
  const lines = fc.array(fc.array(cell, { minLength: 3, maxLength: 5 }), { maxLength: 20 });
  const property = fc.asyncProperty(
    lines,
    fc.constantFrom("x;user;item;rating", "rating;item;x;user"),
    async (rows, header) => {
      const text = [header, "1;1;1;1", ...rows.map((cells) => cells.join(";"))].join("\n");
      // The quick way does not take on an unusual separator.
      const outcomes = [";", "~"].map(async (separator) => {
        const { dataset, problem } = await reading(text.replaceAll(";", separator), {
          separator,
          skipBadRows: true,
        });
        const skipped = dataset?.report?.skipped.map(({ reason, examples }) => [
          reason,
          examples.map(({ line }) => line),
        ]);
        return [dataset?.ratings, skipped, problem?.answers];
      });
      expect(await outcomes[0]).toEqual(await outcomes[1]);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test("any bytes give a data set or a sentence, never a crash", async () => {
  const pieces = fc.constantFrom(
    ..."12,;\t \n\r\"'.:|-#a\0é",
    "user",
    "item",
    "rating",
    "time",
    "title",
    "::",
    "1/2/2020",
    "sep=",
  );
  const property = fc.asyncProperty(fc.array(pieces, { maxLength: 40, size: "max" }), async (parts) => {
    const { dataset, problem } = await reading(parts.join(""));
    expect(dataset === undefined).toBe(problem !== undefined);
  });
  await fc.assert(property, { seed: 6, numRuns: 1000 });
});
