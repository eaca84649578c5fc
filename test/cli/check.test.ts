import { once } from "node:events";
import { text } from "node:stream/consumers";
import { beforeAll, describe, expect, test } from "vitest";
import { builtCommand } from "./builtCommand";

const munu = builtCommand();

const RING = "MODULE main\nVAR n : 0..2;\nASSIGN init(n) := 0; next(n) := n = 2 ? 1 : n + 1;\n";
/** Its one path has 2³⁰ states, and breadth-first search takes them one at a time. */
const ENDLESS = `MODULE main VAR n : unsigned word[30];
  ASSIGN init(n) := 0ud30_0; next(n) := n + 0ud30_1; INVARSPEC n != !0ud30_0`;

const jsonLines = (stdout) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

beforeAll(() => {
  munu.write("holds.smv", `${RING}SPEC AG EF n = 2`);
  munu.write("fails.smv", `${RING}SPEC AF AG n = 2\nINVARSPEC n < 2`);
  munu.write("bad.smv", "MODULE main\r\nVAR up : boolean;\r\n\tSPEC AG dwon\r\n");
  munu.write("endless.smv", ENDLESS);
  munu.write("notes.txt", RING);
  munu.write("folder.smv/inside.smv", RING);
});

describe("plain output", () => {
  test("has NuSMV's verdict lines, lassos and paths", () => {
    const lines = munu.run("check", "fails.smv").stdout.split("\n");
    expect(lines.filter((line) => !/^(Trace|-- as dem| {3}note)/.test(line))).toEqual([
      "-- specification AF AG n = 2 is false",
      ...["  -> State: 1.1 <-", "    n = 0", "  -- Loop starts here", "  -> State: 1.2 <-", "    n = 1"],
      ...["  -> State: 1.3 <-", "    n = 2", "  -> State: 1.4 <-", "    n = 1"],
      "-- invariant n < 2 is false",
      ...["  -> State: 2.1 <-", "    n = 0", "  -> State: 2.2 <-", "    n = 1"],
      ...["  -> State: 2.3 <-", "    n = 2", ""],
    ]);
  });

  test("puts an input before the state that it leads to, and lists only changes", () => {
    const model = `MODULE main IVAR go : boolean; VAR n : 0..2; FROZENVAR k : boolean; INIT n = 0 & k
      ASSIGN next(n) := go & n < 2 ? n + 1 : n; INVARSPEC n < 2`;
    expect(munu.run("check", munu.write("input.smv", model)).stdout).toContain(
      [
        ...["    k = TRUE", "  -> Input: 1.2 <-", "    go = TRUE", "  -> State: 1.2 <-", "    n = 1"],
        ...["  -> Input: 1.3 <-", "  -> State: 1.3 <-", "    n = 2"],
      ].join("\n"),
    );
  });

  test("names the instance of a property, and the process that moves", () => {
    const model = `MODULE main VAR p : process lamp;
      MODULE lamp VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := TRUE; SPEC AG !on`;
    const { stdout } = munu.run("check", munu.write("process.smv", model));
    expect(stdout).toContain("-- specification AG !on IN p is false\n");
    expect(stdout).toContain("  -> Input: 1.2 <-\n    _process_selector_ = p\n  -> State: 1.2 <-");
  });

  test("counts states only under --stats", () => {
    expect(munu.run("check", "holds.smv")).toMatchObject({
      stdout: "-- specification AG EF n = 2 is true\n",
      stderr: "",
    });
    expect(munu.run("check", "holds.smv", "--stats").stdout).toContain("reachable states: 3\n");
  });
});

describe("diagnostics", () => {
  test("go to standard error with the source line and a caret", () => {
    const { stdout, stderr } = munu.run("check", "bad.smv");
    expect(stdout).toBe("");
    expect(stderr).toMatch(/^bad\.smv:3:10: error: .*dwon/);
    expect(stderr).toContain("    3 | \tSPEC AG dwon\n      | \t        ^~~~\n");
  });

  test("cut a long line, and pass on no terminal commands", () => {
    const model = `MODULE main SPEC ${"TRUE & ".repeat(500)}dwon -- \x1b[2J`;
    const { stderr } = munu.run("check", munu.write("long.smv", model));
    const [, source, caret] = stderr.split("\n");
    expect(source.length).toBeLessThan(140);
    expect(caret.indexOf("^")).toBe(source.indexOf("dwon"));
    expect(stderr).not.toContain("\x1b");
  });

  test("report a deadlock once, with the way there", () => {
    const model = "MODULE main VAR n : 0..3; INIT n = 0 TRANS next(n) = n + 1 INVARSPEC n < 4";
    const { status, stderr } = munu.run("check", munu.write("dead.smv", model));
    expect(stderr.match(/warning: .*\[deadlock\]/g)).toHaveLength(1);
    expect(stderr).toContain("state 4: n = 3");
    expect(status).toBe(0);
  });

  test.each([
    ["missing.smv", "no such file"],
    ["folder.smv", "is a folder"],
    ["notes.txt", ".smv"],
  ])("explain why %s cannot be checked", (file, cause) => {
    const { status, stderr } = munu.run("check", file);
    expect(stderr).toMatch(new RegExp(`^${file}:1:1: error: .*${cause}`));
    expect(status).toBe(2);
  });
});

describe("--json", () => {
  test("has the promised fields", () => {
    const [record] = jsonLines(munu.run("check", "fails.smv", "--json", "--stats").stdout);
    const states = [{ n: "0" }, { n: "1" }, { n: "2" }];
    expect(record).toMatchObject({
      file: "fails.smv",
      diagnostics: [],
      reachable: "3",
      properties: [
        {
          kind: "CTL",
          text: "AF AG n = 2",
          instance: "",
          line: 4,
          verdict: false,
          trace: { states, loopStart: 1 },
        },
        { kind: "INVAR", text: "n < 2", line: 5, verdict: false, trace: { states, loopStart: null } },
      ],
    });
  });

  test("has one line for each file, good or bad", () => {
    const records = jsonLines(munu.run("check", "--json", "bad.smv", "missing.smv", "holds.smv").stdout);
    expect(records).toMatchObject([
      { file: "bad.smv", diagnostics: [{ severity: "error", line: 3, column: 10 }], properties: [] },
      { file: "missing.smv", diagnostics: [{ severity: "error", code: "unreadable-file" }], properties: [] },
      { file: "holds.smv", diagnostics: [], properties: [{ verdict: true }] },
    ]);
    expect(records[2]).not.toHaveProperty("reachable");
  });
});

test.each([
  ["check holds.smv", 0],
  ["--help", 0],
  ["check holds.smv fails.smv", 1],
  ["check endless.smv fails.smv --timeout 2", 1],
  ["check fails.smv bad.smv", 2],
  ["", 2],
  ["check", 2],
  ["chekc holds.smv", 2],
  ["check holds.smv --colour", 2],
  ["check holds.smv --timeout soon", 2],
  ["check holds.smv --order missing.ord", 2],
  ["check endless.smv --timeout 0.2", 3],
])("munu %s exits with %i", (line, status) => {
  expect(munu.run(...line.split(" ").filter(Boolean)).status).toBe(status);
});

test("takes an upper-case extension, and a file saved as UTF-16", () => {
  munu.write("LOUD.SMV", Buffer.from(`\uFEFF${RING}SPEC EF n = 2`, "utf16le"));
  expect(munu.run("check", "LOUD.SMV").stdout).toBe("-- specification EF n = 2 is true\n");
});

test("--order decides whether a comparator fits in --max-nodes", () => {
  const pairs = Array.from({ length: 18 }, (_, index) => [`a${index}`, `b${index}`]);
  const names = pairs.flat();
  const model = `MODULE main FROZENVAR ${names.map((name) => `${name} : boolean;`).join(" ")}
    INIT ${pairs.map(([a, b]) => `${a} = ${b}`).join(" & ")} INVARSPEC a0 = b0`;
  const statusUnder = (order) => {
    const orderFile = munu.write("pairs.ord", order.join("\n"));
    return munu.run("check", munu.write("pairs.smv", model), "--order", orderFile, "--max-nodes", "50000")
      .status;
  };
  expect([statusUnder(names), statusUnder(names.toSorted())]).toEqual([0, 3]);
});

test("ends quietly, and claims no verdict, when its reader has gone", async () => {
  const child = munu.start("check", "holds.smv");
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ status, stderr }).toEqual({ status: 141, stderr: "" });
});

test("--show adds rows to a trace, in a table and in JSON", () => {
  const table = munu.run("check", "fails.smv", "--table", "--show", "n + 1", "--show", "EX n = 2").stdout;
  expect(table).toContain("  +-> 1     1*  2*     TRUE*\n");
  const [{ properties }] = jsonLines(munu.run("check", "fails.smv", "--json", "--show", "n + 1").stdout);
  expect(properties[1].trace.rows).toEqual([{ label: "n + 1", values: ["1", "2", "3"] }]);
});
