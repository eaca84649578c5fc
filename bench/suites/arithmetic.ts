import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ARITHMETIC_ENGINES } from "../../src/calculators/arithmetic/engineNames";
import { meets, printTable, type Suite } from "../measure";
import { buildMunu, runProcess, secondsText } from "../processes";

const limit = 10;

const indices = (count: number): number[] => [...Array(count).keys()];

/** Each is unsatisfiable at every size, for a reason that is known without a solver. Only a wrong answer is a fault. */
const FAMILIES: readonly { name: string; sizes: readonly number[]; text(size: number): string }[] = [
  {
    name: "coins n and n + 1 pay all above n² − n − 1",
    sizes: [10, 100, 300],
    text: (n) => `over naturals\nx > ${n * n - n - 1} & not exists i, j. ${n}i + ${n + 1}j = x`,
  },
  {
    name: "n even values have no odd sum",
    sizes: [5, 20, 40],
    text: (n) =>
      [
        ...indices(n).map((i) => `x${i} = 0 or x${i} = ${2 * i + 2}`),
        `${indices(n)
          .map((i) => `x${i}`)
          .join(" + ")} = 2y + 1`,
      ].join("\n"),
  },
  {
    name: "a thin triangle with n-digit slopes has no point",
    sizes: [2, 4, 12],
    text: (n) => `let k = 10^${n}\n0 < x < k & k * y > (k - 1) * x & (k + 1) * y < k * x`,
  },
];

export const suite: Suite = {
  title: "the arithmetic engines, unsimplified, as whole processes, in seconds by the clock",
  async run(scratch) {
    const munu = await buildMunu();
    const file = join(scratch, "formula.pres");
    const ways = [...ARITHMETIC_ENGINES.map((engine) => ["--engine", engine, "--raw"]), []];
    const rows = [["family", "n", ...ARITHMETIC_ENGINES, "default"]];
    const faults: string[] = [];
    for (const { name, sizes, text } of FAMILIES) {
      for (const size of sizes) {
        writeFileSync(file, text(size));
        const row = [name, String(size)];
        for (const flags of ways) {
          const outcome = await runProcess([...munu, "solve", file, ...flags], { limit });
          const verdict = outcome.output.split("\n")[0];
          row.push(verdict === "unknown" ? "-" : secondsText(outcome));
          if (verdict === "sat") faults.push(`${name}, n = ${size}: ${flags[1] ?? "the default"} says sat.`);
        }
        rows.push(row);
      }
    }
    printTable(rows);
    return meets(faults);
  },
};
