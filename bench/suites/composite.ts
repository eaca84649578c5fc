import { readFileSync } from "node:fs";
import { Budget, DEFAULT_LIMITS } from "../../src/engine/base/budget";
import { drain } from "../../src/engine/base/steps";
import { reachableStates } from "../../src/engine/checking/reachability";
import { compileAction } from "../../src/kinds/counters/language/action/compile";
import { asPolyhedra } from "../../src/kinds/counters/composite/asPolyhedra";
import { compositeSpace, DEFAULT_HEURISTICS } from "../../src/kinds/counters/composite/space";
import { meets, printTable, type Suite } from "../measure";
import { check } from "../../src/engine/runtime/check";
import { countersWith } from "../../scripts/conformance/narrowed";

const timeoutSeconds = 5;
const METHODS = ["widening", "widening-backward", "widening-automata", "bounded-bdd"];
const ROUNDS = 20;

const read = (name: string): string =>
  readFileSync(new URL(`../../examples/counters/${name}.al`, import.meta.url), "utf8");

function timed<Result>(work: () => Result): [Result, string] {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, ((user + system) / 1e6).toFixed(2)];
}

function compareRepresentations(): string[] {
  const text = read("dma-controller");
  const rows = [["property", ...METHODS]];
  const faults: string[] = [];
  for (const property of compileAction(text).model?.properties ?? []) {
    const only = (other: { text: string }): boolean => other.text === property.text;
    const runs = METHODS.map((method) =>
      timed(
        () =>
          check(countersWith(only), { name: "controller.al", text }, { method, timeoutSeconds }).properties[0]
            .verdict,
      ),
    );
    rows.push([
      property.text,
      ...runs.map(([verdict, seconds]) => (verdict === "unknown" ? "-" : `${verdict} ${seconds}`)),
    ]);
    const answers = new Set(runs.map(([verdict]) => verdict).filter((verdict) => verdict !== "unknown"));
    if (answers.size !== 1) faults.push(`${property.text} got ${answers.size} answers.`);
  }
  printTable(rows);
  return faults;
}

function compareHeuristics(): void {
  const ways = { both: {}, "no dependency": { dependency: false }, neither: { marking: false } };
  const rows = ["bakery", "ticket", "dma-controller"].flatMap((name) => {
    const system = compileAction(read(name)).model?.system;
    if (!system) return [];
    const cells = Object.values(ways).map((off) => {
      const budget = new Budget(DEFAULT_LIMITS);
      const space = compositeSpace(system, () => asPolyhedra(budget), budget, {
        ...DEFAULT_HEURISTICS,
        ...off,
      });
      const truncated = space.approximating({
        extrapolate: (_, next) => next,
        truncates: (round) => round >= ROUNDS,
      });
      const [, seconds] = timed(() => drain(reachableStates(truncated)));
      return `${space.imagedSize} constraints imaged, ${seconds}`;
    });
    return [[name, ...cells]];
  });
  printTable([[`${ROUNDS} rounds forward`, ...Object.keys(ways)], ...rows]);
}

export const suite: Suite = {
  title:
    "composite sets: polyhedra against automata on a controller, and marking and dependency, in CPU seconds",
  run() {
    const faults = compareRepresentations();
    compareHeuristics();
    return Promise.resolve(meets(faults));
  },
};
