import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Measurement } from "../../src/kinds/finite/ltl/ltlTypes";
import type { MethodChoice } from "../../src/kinds/finite/ltl/methods";
import { PRODUCTS } from "../../src/kinds/finite/ltl/methods";
import { bundle, meets, printTable, type Suite } from "../measure";

const FAMILIES = [
  ["gas-station", 4],
  ["stack", 8],
] as const;
const SECONDS_EACH = 30;
const METHODS: readonly MethodChoice[] = [
  ...PRODUCTS.map((product) => ({ product, emptiness: "emerson-lei" as const })),
  { product: "partitioned", emptiness: "weak" },
  { product: "partitioned", emptiness: "l2s" },
];

const MEASURES = { milliseconds: "CPU ms", peakNodes: "peak nodes", iterations: "iterations" } as const;

type Costs = Measurement["cost"][];

export const suite: Suite = {
  title: "LTL methods: each product under Emerson–Lei, then other checks on the partitioned one",
  async run(scratch) {
    const [program, script] = await bundle("ltl.ts", scratch);
    const rows = FAMILIES.flatMap(([family, size]) => {
      const path = fileURLToPath(new URL(`../../examples/ltl/${family}.smv`, import.meta.url));
      const parameters = [script, path, String(size), String(SECONDS_EACH), JSON.stringify(METHODS)];
      const properties = JSON.parse(execFileSync(program, parameters, { encoding: "utf8" })) as Costs[];
      return properties.map((costs, at) => ({ name: `${family}, N = ${size}, property ${at + 1}`, costs }));
    });
    for (const measure of Object.keys(MEASURES) as (keyof typeof MEASURES)[]) {
      const cells = (costs: Costs): string[] =>
        costs.map((cost) => (typeof cost === "string" ? "-" : cost[measure].toFixed(0)));
      printTable([
        [MEASURES[measure], ...PRODUCTS, "weak", "l2s"],
        ...rows.map(({ name, costs }) => [name, ...cells(costs)]),
      ]);
      console.log();
    }
    console.log(`A dash is a check that does not apply, or that took over ${SECONDS_EACH} s.`);
    const verdicts = (costs: Costs): Set<boolean> =>
      new Set(costs.flatMap((cost) => (typeof cost === "string" ? [] : [cost.holds])));
    return meets(
      rows.filter(({ costs }) => verdicts(costs).size !== 1).map(({ name }) => `${name}: no single verdict.`),
    );
  },
};
