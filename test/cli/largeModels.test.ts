import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { LONG_MODELS } from "../../bench/programs/longModels";
import { LIMITS } from "../../src/kinds/finite/language/smv/limits";
import { check } from "../../src/kinds/finite/checking/check";
import { builtCommand } from "./builtCommand";

const munu = builtCommand();
const rowsOf = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test(
  "long models, and the deepest allowed, are checked within less stack than a worker has",
  { timeout: 120_000 },
  () => {
    const head = "MODULE main VAR p : boolean;";
    const models = {
      ...Object.fromEntries(
        Object.entries(LONG_MODELS).map(([shape, make]) => [
          shape,
          make(shape === "conjuncts in INIT" ? 20_000 : shape === "case arms" ? 5_000 : 4_000),
        ]),
      ),
      "nested cases": `${head} SPEC ${"case TRUE : ".repeat(LIMITS.nesting.max - 5)} TRUE ${"; esac".repeat(LIMITS.nesting.max - 5)}`,
      "nested CTL": `${head} SPEC ${"AG ".repeat(LIMITS["formula-depth"].max - 2)} EX p`,
    };
    const files = Object.entries(models).map(([shape, text]) => munu.write(`${shape}.smv`, text));
    const command = ["--stack-size=400", "dist/cli/munu.js", "check", "--json", ...files];
    const rows = rowsOf(
      spawnSync(process.execPath, command, { cwd: munu.folder, encoding: "utf8", maxBuffer: 1e8 }),
    );
    const outcomes = rows.map(({ file, properties, diagnostics }) => [
      file,
      properties[0]?.verdict ?? diagnostics[0].message,
    ]);
    expect(outcomes).toEqual(files.map((file) => [file, true]));
  },
);

const register = (bits) =>
  `MODULE main VAR b : array 1..${bits} of boolean; ASSIGN ${Array.from({ length: bits }, (_, i) => `init(b[${i + 1}]) := FALSE; next(b[${i + 1}]) := !b[${i + 1}];`).join("\n")}
  SPEC AG b[1] = b[${bits}] INVARSPEC !b[2]`;

test("a browser's stack bears 800 state bits, and one more is refused by name", () => {
  const [most, over] = [800, 801].map((bits) => check({ name: "b.smv", text: register(bits) }));
  expect(most.properties[0].verdict).toBe(true);
  expect(over.diagnostics).toMatchObject([
    { code: "limit-state-bits", message: expect.stringContaining("800 bits") },
  ]);
});

test("the command takes more, up to its own limit", { timeout: 120_000 }, () => {
  const files = [munu.write("wide.smv", register(2_000)), munu.write("wider.smv", register(8_001))];
  const outcome = munu.run("check", "--json", "--stats", ...files);
  expect(rowsOf(outcome)).toMatchObject([
    { file: "wide.smv", reachable: "2", properties: [{ verdict: true }, { verdict: false }] },
    {
      file: "wider.smv",
      diagnostics: [{ code: "limit-state-bits", message: expect.stringContaining("8,000 bits") }],
    },
  ]);
  expect(outcome.status).toBe(2);
});
