import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Measurement, MethodChoice } from "../../src/engine";
import { PRODUCTS } from "../../src/engine/services/ltl/methods";
import { bundle, meets, printTable, type Suite } from "../measure";

const FAMILIES = [
  ["gas-station", 4],
  ["stack", 8],
] as const;
const SECONDS_EACH = 10;
const METHODS: readonly MethodChoice[] = [
  ...PRODUCTS.map((product) => ({ product, emptiness: "emerson-lei" as const })),
  { product: "partitioned", emptiness: "weak" },
  { product: "partitioned", emptiness: "l2s" },
];

export const suite: Suite = {
  title:
    "LTL methods, in CPU milliseconds: each product under Emerson–Lei, then other checks on the partitioned one",
  async run(scratch) {
    const [program, script] = await bundle("ltl.ts", scratch);
    const rows = [["model", "property", ...PRODUCTS, "weak", "l2s"]];
    const faults: string[] = [];
    for (const [family, size] of FAMILIES) {
      const path = fileURLToPath(new URL(`../../examples/ltl/${family}.smv`, import.meta.url));
      const parameters = [script, path, String(size), String(SECONDS_EACH), JSON.stringify(METHODS)];
      const costs = JSON.parse(
        execFileSync(program, parameters, { encoding: "utf8" }),
      ) as Measurement["cost"][][];
      for (const [property, row] of costs.entries()) {
        const cells = row.map((cost) => (typeof cost === "string" ? "-" : cost.milliseconds.toFixed(0)));
        rows.push([`${family}, N = ${size}`, String(property + 1), ...cells]);
        const verdicts = new Set(row.flatMap((cost) => (typeof cost === "string" ? [] : [cost.holds])));
        if (verdicts.size !== 1)
          faults.push(`${family}, property ${property + 1}: the methods do not give one verdict.`);
      }
    }
    printTable(rows);
    console.log(`A dash is a check that does not apply, or that took over ${SECONDS_EACH} s.`);
    return meets(faults);
  },
};
