import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { runJobs } from "../../scripts/conformance/pool";
import { suite } from "../../scripts/conformance/suites/smv";
import * as engine from "../../scripts/conformance/engine";

const scratch = mkdtempSync(join(tmpdir(), "munu-corpus-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const TOGGLE = `MODULE main VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := !on;
  INVARSPEC on SPEC AG EF on SPEC AG on`;
const specs = (...verdicts) => ["CTL", "CTL", "INVAR"].map((kind, i) => ({ kind, verdict: verdicts[i] }));
const RIGHT = { status: "ok", reachable: "2", deadlock: false, specs: specs(true, false, false) };
const REJECTED = { status: "rejected", reachable: null, specs: [], errorLine: 1, errorClass: "syntax" };

/** Makes a corpus whose files are `own/0.smv`, `own/1.smv`, … */
function corpus(...entries) {
  const root = mkdtempSync(join(scratch, "corpus-"));
  mkdirSync(join(root, "smv/own"), { recursive: true });
  const rows = entries.map(([text, row], index) => {
    writeFileSync(join(root, `smv/own/${index}.smv`), text);
    return JSON.stringify({ file: `own/${index}.smv`, cpuSeconds: 0.1, ...row });
  });
  writeFileSync(join(root, "smv/expected.jsonl"), rows.join("\n"));
  return root;
}

function conformance(...args) {
  const command = ["--import", "tsx", "scripts/conformance/main.ts", ...args];
  return spawnSync(process.execPath, command, { encoding: "utf8" });
}

describe("the SMV suite", () => {
  const WIDE = "MODULE main VAR a : 1..1001; b : 1..1003; c : 1..7;";
  const counted = (reachable) => ({ status: "ok", reachable, specs: [] });
  test.each([
    ["right answers", TOGGLE, RIGHT, "agreed agreed agreed agreed agreed"],
    [
      "a wrong verdict",
      TOGGLE,
      { ...RIGHT, specs: specs(true, true, false) },
      "agreed wrong agreed agreed agreed",
    ],
    ["a wrong count", TOGGLE, { ...RIGHT, reachable: "3" }, "agreed agreed agreed wrong agreed"],
    ["a missed deadlock", TOGGLE, { ...RIGHT, deadlock: true }, "agreed agreed agreed agreed wrong"],
    ["an extra property", `${TOGGLE} SPEC on`, RIGHT, "wrong agreed agreed agreed"],
    [
      "answers not reached",
      TOGGLE,
      { ...RIGHT, reachable: null, specs: specs(null, null, false) },
      "agreed agreed",
    ],
    ["a rounded count", WIDE, counted("7.02802e+06"), "agreed"],
    ["a count off in its sixth digit", WIDE, counted("7.02803e+06"), "wrong"],
    ["a good file that is refused", "MODULE", counted("1"), "refused"],
    ["a bad file that is rejected", "MODULE", REJECTED, "agreed"],
    ["a bad file that is accepted", TOGGLE, REJECTED, "wrong"],
    [
      "the old syntax",
      "MODULE main VAR on : boolean; ASSIGN init(on) := 0;",
      { ...REJECTED, errorClass: "boolean-integer-mix" },
      "agreed",
    ],
  ])("grades %s", (_, text, row, grades) => {
    const [item] = suite.find(corpus([text, row]));
    expect(suite.judge(engine, item, 60, {}).map((outcome) => outcome.grade)).toEqual(grades.split(" "));
  });

  test("finds files from any level, and generated models from above them", () => {
    const root = corpus([TOGGLE, RIGHT]);
    writeFileSync(join(root, "smv/random.jsonl"), JSON.stringify({ seed: 7, text: TOGGLE, ...RIGHT }));
    const names = (folder) => suite.find(join(root, folder)).map((item) => item.name);
    expect(names("")).toEqual(["smv/own/0.smv", "smv/random/seed-7"]);
    expect(names("smv")).toEqual(names(""));
    expect(names("smv/own")).toEqual(["smv/own/0.smv"]);
  });
});

describe("the runner", () => {
  const root = corpus(
    [TOGGLE, RIGHT],
    [TOGGLE, { ...RIGHT, cpuSeconds: 2, specs: specs(true, true, false) }],
  );

  test("passes on the quick files, whose answers are right", () => {
    const { status, stdout } = conformance(root);
    expect(stdout).toMatch(/smv\/own +1 +5 +0 +0 +0 +0 /);
    expect(status).toBe(0);
  });

  test("fails on one wrong answer, and names it", () => {
    const { status, stdout } = conformance(root, "--all");
    expect(stdout).toMatch(/wrong +smv\/own\/1\.smv: CTL at line 2: Munu says false, the corpus true/);
    expect(status).toBe(1);
  });

  test("fails when there is nothing to run", () => {
    const { status, stderr } = conformance(root, "--match", "no such name");
    expect(stderr).toContain("nothing to run");
    expect(status).toBe(2);
  });

  test("replaces a worker that dies or hangs", async () => {
    const entry = join(scratch, "worker.mjs");
    writeFileSync(
      entry,
      `process.on("message", ({ item }) => {
        if (item.name === "dies") process.exit(9);
        while (item.name === "hangs");
        process.send([{ grade: "agreed" }]);
      });`,
    );
    const job = (name, seconds) => ({ suite: "any", item: { name, answerCount: 1 }, seconds });
    const results = await runJobs(entry, [job("hangs", 0), job("dies", 60), job("answers", 60)]);
    expect(results.map((result) => result.outcomes[0].grade)).toEqual(["unknown", "crashed", "agreed"]);
  });
});
