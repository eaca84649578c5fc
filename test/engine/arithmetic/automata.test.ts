import { describe, expect, it } from "vitest";
import { decideByAutomata } from "../../../src/engine/arithmetic/automata/decide";
import { runOf } from "../../../src/engine/arithmetic/automata/run";
import { NumberAutomata } from "../../../src/engine/arithmetic/automata/numberAutomata";
import { pictureOf } from "../../../src/engine/arithmetic/automata/picture";
import { evaluate } from "../../../src/engine/arithmetic/evaluate";
import * as F from "../../../src/engine/arithmetic/formula";
import { printFormula } from "../../../src/engine/arithmetic/print";
import { linear, number, variable } from "../../../src/engine/arithmetic/term";
import { Budget } from "../../../src/engine/base/budget";
import { drain } from "../../../src/engine/base/steps";
import { points, randomFormula, solutionsAmong, span, term, within } from "./randomFormulas";

const point = (values) => new Map(Object.entries(values).map(([name, value]) => [name, BigInt(value)]));
const arrays = ({ nodes, transitions, accepting }) =>
  [nodes, transitions, accepting].map((array) => array.join());
const VARIABLES = [...F.integers(["x", "y"]), { name: "p", sort: "bool" }];
const SUM = F.isZero(term({ x: 1, y: 1, z: -1 }));

describe.each(["integers", "naturals"])("automata over the %s", (domain) => {
  const values = (bound) => span(domain === "naturals" ? 0 : -bound, bound);
  const engine = (options = {}) =>
    new NumberAutomata(new Budget(), { domain, order: ["x", "u", "p", "y", "v"], ...options });

  it("accept what brute force accepts, and are the same whether watched or not", () => {
    for (let seed = 0; seed < 60; seed++) {
      const formula = randomFormula(seed, { booleans: ["p"], bound: 2 });
      const automata = engine();
      const set = drain(automata.fromFormula(formula));
      const wrong = points(VARIABLES, values(4)).filter(
        (at) => automata.contains(set, at) !== evaluate(formula, at, values(2)),
      );
      expect(wrong, printFormula(formula)).toEqual([]);
      expect(arrays(drain(engine({ watched: true }).fromFormula(formula)))).toEqual(arrays(set));
    }
  });

  it("list in order, count, and find a least member", () => {
    const ordered = values(3).sort((a, b) => Number(4n * (a * a - b * b) + (b > a ? 1n : -1n)));
    for (let seed = 0; seed < 20; seed++) {
      const formula = F.and([
        within("x", 3),
        within("y", 3),
        randomFormula(seed, { booleans: ["p"], bound: 2, depth: 2 }),
      ]);
      const automata = engine();
      const set = drain(automata.fromFormula(formula));
      const expected = solutionsAmong(formula, VARIABLES, ordered, values(2));
      expect(automata.count(set, VARIABLES)).toBe(BigInt(expected.length));
      expect(automata.list(set, VARIABLES, 12)).toEqual(expected.slice(0, 12));
      expect(automata.least(set, VARIABLES)).toEqual(expected[0] ?? null);
      if (expected.length > 0) expect(expected).toContainEqual(automata.sample(set, VARIABLES));
    }
  });

  it("tell infinite sets from large ones", () => {
    const automata = engine();
    const count = (formula, names) => automata.count(drain(automata.fromFormula(formula)), F.integers(names));
    const huge = 10n ** 40n;
    expect(
      count(F.and([F.atMost(number(0n), variable("x")), F.less(variable("x"), number(huge))]), ["x"]),
    ).toBe(huge);
    expect(count(F.divides(7n, variable("x")), ["x"])).toBe("infinite");
    expect(count(F.isZero(term({ x: 1, y: -1 })), ["x", "y"])).toBe("infinite");
    expect(count(F.isZero(variable("x")), ["x", "y"])).toBe("infinite");
    expect(count(F.TRUE, [])).toBe(1n);
  });

  it("repair the padding when the witness is longer than what is kept", () => {
    const automata = engine({ watched: true });
    const steps = automata.fromFormula(F.exists(F.integers(["y"]), F.isZero(term({ x: 1, y: -1 }, 1000))));
    const all = [...steps];
    expect(all.find((step) => step?.line === "repair").states.length).toBeGreaterThan(0);
    expect(arrays(all.at(-1).sets.result)).toEqual(arrays(automata.all));
  });

  it("rename against the order of the tracks, and decide inclusion", () => {
    const swap = new Map([
      ["x", "y"],
      ["y", "x"],
    ]);
    for (let seed = 0; seed < 20; seed++) {
      const automata = engine();
      const build = (names) => drain(automata.fromFormula(randomFormula(seed, { names, quantifiers: 0 })));
      const [set, swapped] = [build(["x", "y", "z"]), build(["y", "x", "z"])];
      expect(arrays(automata.rename(set, swap))).toEqual(arrays(swapped));
      expect(automata.subset(set, automata.union(set, swapped))).toBe(true);
      expect(automata.subset(set, swapped)).toBe(String(arrays(set)) === String(arrays(swapped)));
    }
  });
});

describe("number automata", () => {
  it("draw x + y = z with a carry, no carry and a sink, and run (4, 7, 11) through it", () => {
    const automata = new NumberAutomata(new Budget(), { domain: "naturals" });
    const sum = drain(automata.fromFormula(SUM));
    const { tracks, graph } = pictureOf(sum);
    expect(tracks).toEqual(["x", "y", "z"]);
    expect(graph).toMatchObject({ accepting: [true, false, false], sink: 1 });
    expect(graph.edges).toContainEqual({ from: 0, to: 2, letters: ["110"] });
    expect(graph.edges).toContainEqual({ from: 0, to: 0, letters: ["000", "011", "101"] });
    expect(runOf(sum, point({ x: 4, y: 7, z: 11 }), tracks)).toEqual({
      letters: ["011", "011", "110", "001"],
      states: [0, 0, 0, 2, 0],
      accepted: true,
    });
    expect(pictureOf(sum, { tracks: ["x", "z"] }).graph.edges).toContainEqual({
      from: 0,
      to: 0,
      letters: ["0-", "11"],
    });
    expect(pictureOf(sum, { maxStates: 2 }).graph).toBeNull();
  });

  it("hold a sum of forty variables in a few thousand nodes", () => {
    const automata = new NumberAutomata(new Budget(), { domain: "naturals" });
    const names = Array.from({ length: 40 }, (_, index) => `x${index}`);
    const set = drain(
      automata.fromFormula(
        F.isZero(
          linear(
            names.map((name) => [name, 1n]),
            -3n,
          ),
        ),
      ),
    );
    expect(pictureOf(set).nodeCount).toBeLessThan(3000);
    expect(automata.count(set, F.integers(names))).toBe((42n * 41n * 40n) / 6n);
  });

  it("name the subformula that outgrows the budget", () => {
    const large = F.atMostZero(term({ x: 1000003, y: -999983 }));
    const run = decideByAutomata(F.or([SUM, large]), new Budget({ nodes: 5000, seconds: Infinity }));
    expect(() => drain(run)).toThrow(
      "the automaton of `1000003x ≤ 999983y` grew past the budget of 5,000 nodes",
    );
  });
});
