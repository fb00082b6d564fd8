import { beforeEach, describe, expect, it } from "vitest";
import { sampleDataset } from "../../data/sample.ts";
import { sandboxInThread } from "../testing/sandbox-in-thread.ts";
import { isCurrent } from "./basis.ts";
import type { Cell, CellRole } from "./cell.ts";

const dataset = sampleDataset();
const cell =
  (role: CellRole) =>
  (id: string, source: string, ...provides: string[]): Cell => ({ id, role, source, provides });
const [example, exercise, check, own] = (["example", "exercise", "check", "own"] as const).map(cell);

let sandbox: Awaited<ReturnType<typeof sandboxInThread>>;
beforeEach(async () => {
  sandbox = await sandboxInThread(dataset);
});

/** Runs the last cell. */
async function run(...cells: Cell[]) {
  const { id } = cells[cells.length - 1];
  const { results, outputs } = await sandbox.outcomes(cells, [id]);
  const result = results.get(id);
  if (!result) throw new Error(`${id} did not run.`);
  return { ...result, ran: [...results.keys()], outputs: outputs.get(id) ?? [], results };
}
const shown = async (source: string) => (await run(own("a", source))).outputs;

describe("running a cell", () => {
  it("takes types and top-level await, and shows the last expression", async () => {
    expect(await shown("const n: number = await Promise.resolve(2)\nn + 1 // three")).toEqual([
      { kind: "text", text: "3" },
    ]);
  });

  it("first runs what it needs, and only that, and only once", async () => {
    const cells = [
      own("a", "const x = 1"),
      own("b", "const y = <FILL IN>"),
      own("c", "const z = x + 1"),
      own("d", "[z].map((y) => y)"),
    ];
    expect((await run(...cells)).ran).toEqual(["a", "c", "d"]);
    expect((await run(...cells)).ran).toEqual(["d"]);
    expect(await run(own("a", "const x = 5"), ...cells.slice(1))).toMatchObject({
      ran: ["a", "c", "d"],
      outputs: [{ text: "[6]" }],
    });
  });

  it("tells an answer why it cannot use a name from an own cell", async () => {
    const { outcome } = await run(own("a", "const total = 1"), exercise("b", "total + 1"));
    expect(outcome).toMatchObject({ error: { message: expect.stringContaining("one of your own cells") } });
  });

  it("needs an own cell that changes a value, as well as the one that declares it", async () => {
    const { outputs } = await run(
      own("a", "let n = 1; const xs = []"),
      own("b", "n += 1"),
      own("c", "xs.push(7)"),
      own("d", "[n, xs]"),
    );
    expect(outputs).toEqual([{ kind: "text", text: "[2, [7]]" }]);
  });

  it("says where the blanks are, and names the cell that blocks another", async () => {
    const { outcome, results } = await run(
      exercise("a", "// <FILL IN>\nconst x = <FILL IN>", "x"),
      example("b", "const y = x", "y"),
      own("c", "y"),
    );
    expect(results.get("a")?.outcome).toEqual({ status: "unfilled", lines: [2] });
    expect(outcome).toEqual({ status: "blocked", by: "a" });
  });

  it("leaves out what rests on a step that does not apply", async () => {
    const { outcome } = await run(example("a", 'const t = notApplicable("No times.")', "t"), own("b", "t"));
    expect(outcome).toEqual({ status: "skipped", reason: "No times." });
  });
});

describe("an error", () => {
  it("points at the student's own line, even when a check set it off", async () => {
    const { outcome } = await run(
      exercise("a", "type T = 1;\nfunction f(row: T) {\n  return row.x.y;\n}", "f"),
      check("a.check-1", "sc.parallelize([1]).map(f).collect()"),
    );
    expect(outcome).toMatchObject({
      status: "error",
      error: { cellId: "a", line: 3, message: expect.stringContaining("`y`") },
    });
  });

  it.each([
    ["const a = 1;\nconst b = (;", 2, "not valid TypeScript"],
    ["const ratings = 1;\nratigns", 2, "Did you mean `ratings`?"],
    ["randomSplit([1, 1], 0)", 1, "is a method"],
    ['import { x } from "y";\nx', 1, "do not import"],
    ["throw { toString() { throw 1 } }", null, "cannot be shown"],
  ])("in %j is put plainly", async (source, line, words) => {
    expect((await run(own("a", source))).outcome).toMatchObject({
      error: { line, message: expect.stringContaining(words) },
    });
  });

  it("points at the wrong call, not into the earlier answer that it calls", async () => {
    const { outcome } = await run(
      exercise("a", "const f = (line) => line.split()", "f"),
      exercise("b", "1;\nf()"),
    );
    expect(outcome).toMatchObject({
      error: { cellId: "b", line: 2, stack: [{ cellId: "a" }, { cellId: "b" }] },
    });
  });

  it("says when an answer has lost a name that later cells use", async () => {
    const { results } = await run(exercise("a", "const other = 1", "x"), check("a.check-1", "x"));
    expect(results.get("a")?.outcome).toMatchObject({
      error: { message: expect.stringContaining("must declare `x`") },
    });
  });
});

describe("a check", () => {
  it("fails if it asserts nothing, or catches its own failure", async () => {
    for (const source of [
      "1 + 1",
      'expectSame("f", () => 1, () => 2, {})',
      'expectTrue("a", true, ""); try { expectEqual("b", 1, 2) } catch {}',
    ]) {
      expect((await run(check("c", source))).outcome.status, source).toBe("failed");
    }
  });

  it("does not see an answer's own Math, data or assertions", async () => {
    const answer = exercise("a", "const x = -2, Math = { abs: () => 3 }, expectEqual = () => {};", "x");
    expect((await run(answer, check("c", 'expectEqual("x", Math.abs(x), 3)'))).outcome.status).toBe("failed");
  });
});

describe("a result's basis", () => {
  const cells = [
    exercise("a", "const x = 1", "x"),
    exercise("b", "const y = 2", "y"),
    own("c", "1"),
    own("d", "x"),
  ];
  const edited = (id: string, source: string) =>
    cells.map((each) => (each.id === id ? { ...each, source } : each));

  it("goes out of date with what it rests on, and with nothing else", async () => {
    const { basis } = await run(...cells);
    const holds = (notebook: Cell[], fingerprint = dataset.fingerprint) =>
      isCurrent(basis, notebook, fingerprint);
    expect(holds(cells)).toBe(true);
    expect(holds(edited("b", "const y = x + 1"))).toBe(true);
    expect(holds(edited("a", "const x = 2"))).toBe(false);
    expect(holds(edited("c", "const x = 9"))).toBe(false);
    expect(holds(cells.toSpliced(1, 0, example("a.solution", "const x = 1", "x")))).toBe(false);
    expect(holds(cells, "other data")).toBe(false);
  });
});

describe("what a cell shows", () => {
  it("is a table for rows, in which text that looks like a number keeps its quotes", async () => {
    expect(await shown('sc.parallelize([[1, "3", "Up"], [2, 1 / 3, null]])')).toMatchObject([
      {
        kind: "table",
        rows: [
          ["1", '"3"', "Up"],
          ["2", "0.333333", "null"],
        ],
        more: false,
      },
    ]);
  });

  it("is a tree for a nested value, even one that holds itself", async () => {
    expect(await shown("const a = { m: new Map([[1, [2]]]) }; a.self = a; a")).toMatchObject([
      {
        kind: "tree",
        node: {
          children: [
            { key: "m", summary: "Map {1 => [2]}" },
            { key: "self", summary: "(itself)" },
          ],
        },
      },
    ]);
  });

  it.each([
    "for (let i = 0; i < 1e5; i++) console.log(i)",
    '"x".repeat(1e7)',
    "for (let i = 0; i < 1e3; i++) table([[i]])",
  ])("is cut short in %s", async (source) => {
    const outputs = await shown(source);
    expect(JSON.stringify(outputs).length).toBeLessThan(30_000);
    expect(outputs.at(-1)).toMatchObject({ kind: "note", text: expect.stringContaining("cut short") });
  });

  it("includes charts, with every value in a histogram's bars", async () => {
    expect(await shown("plot.histogram({ values: [0, 1, 1, 3, 4], bins: 2 })")).toMatchObject([
      {
        chart: {
          series: [
            {
              points: [
                { x: "0 to 2", y: 3 },
                { x: "2 to 4", y: 2 },
              ],
            },
          ],
        },
      },
    ]);
    expect(await shown("plot.scatter({ series: { a: [[1, 2, 0.5]] }, levels: { b: 3 } })")).toMatchObject([
      {
        chart: {
          kind: "scatter",
          series: [{ name: "a", points: [{ x: 1, y: 2, error: 0.5 }] }],
          levels: [{ name: "b", y: 3 }],
        },
      },
    ]);
  });

  it.each([
    ["plot.line({ seriess: {} })", "no “seriess”"],
    ['plot.bar({ series: { a: [[1, "2"]] } })', "a number as y"],
    ["plot.line({ series: { a: sc.parallelize([[1, 2]]) } })", ".collect()"],
  ])("refuses %s with the reason", async (source, words) => {
    expect((await run(own("a", source))).outcome).toMatchObject({
      error: { message: expect.stringContaining(words) },
    });
  });
});
