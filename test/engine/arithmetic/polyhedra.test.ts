import { describe, expect, test } from "vitest";
import { decideByAutomata } from "../../../src/engine/arithmetic/automata/decide";
import { NumberAutomata } from "../../../src/engine/arithmetic/automata/numberAutomata";
import { evaluate } from "../../../src/engine/arithmetic/evaluate";
import * as F from "../../../src/engine/arithmetic/formula";
import { decideByOmega } from "../../../src/engine/arithmetic/polyhedra/decide";
import { findPoint } from "../../../src/engine/arithmetic/polyhedra/omegaTest";
import { boundOf } from "../../../src/engine/arithmetic/polyhedra/bounds";
import { Polyhedra } from "../../../src/engine/arithmetic/polyhedra/polyhedra";
import { polyhedronOf } from "../../../src/engine/arithmetic/polyhedra/polyhedron";
import { printFormula } from "../../../src/engine/arithmetic/print";
import { number, variable } from "../../../src/engine/arithmetic/term";
import { Budget, BudgetExceeded } from "../../../src/engine/base/budget";
import { drain } from "../../../src/engine/base/steps";
import { Dice } from "../../dice";
import { points, randomFormula, solutionsAmong, span, term, within } from "./randomFormulas";

const SCALE = Number(process.env.MUNU_SEEDS ?? 1);
const seeds = (count) => Array.from({ length: count * SCALE }, (_, seed) => seed);
const budget = () => new Budget({ nodes: 1e7, seconds: 20 });
const between = (low, middle, high) =>
  F.and([F.atMost(number(BigInt(low)), middle), F.atMost(middle, number(BigInt(high)))]);
const setOf = (formula) => drain(new Polyhedra(budget()).fromFormula(formula));
const text = (set) => printFormula(new Polyhedra(budget()).toFormula(set));
const decide = (formula) => drain(decideByOmega(formula, budget()));
const XY = F.integers(["x", "y"]);
const PUGH = F.exists(
  F.integers(["y"]),
  F.and([between(0, term({ y: 3, x: -1 }), 7), between(1, term({ x: 1, y: -2 }), 5)]),
);

describe("against brute force", () => {
  test("quantifier elimination keeps the solutions", () => {
    const grid = points([...XY, { name: "p", sort: "bool" }], span(-4, 4));
    for (const seed of seeds(60)) {
      const formula = randomFormula(seed, { bound: 2, booleans: ["p"] });
      const sets = new Polyhedra(budget());
      const set = drain(sets.fromFormula(formula));
      const printed = sets.toFormula(set);
      const wrong = grid.filter((point) => {
        const holds = evaluate(formula, point, span(-2, 2));
        return holds !== sets.contains(set, point) || holds !== evaluate(printed, point);
      });
      expect(wrong, `seed ${seed}`).toEqual([]);
    }
  });

  test("the Omega test finds a point exactly when a thin polyhedron has one", () => {
    const names = ["x", "y", "z"];
    const answers = new Set();
    for (const seed of seeds(120)) {
      const dice = new Dice(seed);
      const row = () =>
        term(Object.fromEntries(names.map((name) => [name, dice.between(-13, 13)])), dice.between(-20, 20));
      const parts = [
        ...names.flatMap((name) => within(name, 3).operands),
        ...[row(), row()].flatMap((middle) => F.operandsOf(between(0, middle, dice.between(0, 9)))),
        dice.between(0, 1)
          ? F.divides(BigInt(dice.between(2, 7)), row())
          : F.not(F.divides(BigInt(dice.between(2, 4)), row())),
      ];
      const polyhedron = polyhedronOf(parts.map(boundOf));
      const point = polyhedron && drain(findPoint(polyhedron, budget()));
      const solutions = solutionsAmong(F.and(parts), F.integers(names), span(-3, 3));
      expect(point ? evaluate(F.and(parts), point) : solutions.length === 0, `seed ${seed}`).toBe(true);
      answers.add(point === null);
      const sets = new Polyhedra(budget(), { watched: seed % 2 === 0 });
      const shadow = drain(sets.fromFormula(F.exists(F.integers(["y", "z"]), F.and(parts))));
      expect(
        span(-4, 4).filter((x) => sets.contains(shadow, new Map([["x", x]]))),
        `seed ${seed}`,
      ).toEqual([...new Set(solutions.map((solution) => solution.get("x")))]);
    }
    expect(answers.size).toBe(2);
  });

  test("the operations on sets", () => {
    const box = F.and([within("x", 4), within("y", 4)]);
    const grid = points(XY, span(-5, 5));
    for (const seed of seeds(40)) {
      const sets = new Polyhedra(budget());
      const [f, g] = [seed, seed + 5000].map((s) =>
        F.and([box, randomFormula(s, { depth: 2, quantifiers: 0 })]),
      );
      const [a, b] = [setOf(f), setOf(g)];
      const agrees = (set, formula) =>
        expect(
          grid.filter((point) => sets.contains(set, point) !== evaluate(formula, point, span(-4, 4))),
          `seed ${seed}`,
        ).toEqual([]);
      agrees(sets.simplify(sets.union(a, b)), F.or([f, g]));
      agrees(sets.intersect(a, b), F.and([f, g]));
      agrees(sets.complement(a), F.not(f));
      agrees(drain(sets.project(a, ["y"])), F.exists([XY[1]], f));
      const solutions = solutionsAmong(f, XY, span(-4, 4));
      expect(sets.count(a, XY)).toBe(BigInt(solutions.length));
      expect(sets.subset(a, b)).toBe(solutions.every((point) => evaluate(g, point)));
      const swap = new Map([
        ["x", "y"],
        ["y", "x"],
      ]);
      const swapped = sets.rename(a, swap);
      for (const point of grid)
        expect(sets.contains(swapped, new Map([...point].map(([name, at]) => [swap.get(name), at])))).toBe(
          evaluate(f, point),
        );
    }
  });
});

describe("against the automata", () => {
  test("unbounded formulas get the same verdict, and the model is a solution", () => {
    for (const seed of seeds(150)) {
      const options = { booleans: ["p"], depth: 2, quantifiers: 3 };
      const formula = F.and([randomFormula(seed, options), randomFormula(seed + 9000, options)]);
      const model = decide(formula);
      expect(model !== null, `seed ${seed}`).toBe(drain(decideByAutomata(formula, budget())) !== null);
      const automata = new NumberAutomata(budget());
      if (model)
        expect(automata.contains(drain(automata.fromFormula(formula)), model), `seed ${seed}`).toBe(true);
    }
  });

  test("unbounded formulas lose their quantifiers and keep their meaning", () => {
    for (const seed of seeds(60)) {
      const formula = randomFormula(seed, { depth: 2, quantifiers: 3, coefficient: 3 });
      const sets = new Polyhedra(budget());
      const set = drain(sets.fromFormula(formula));
      const automata = new NumberAutomata(budget());
      const differ = F.not(F.iff(formula, sets.toFormula(set)));
      expect(automata.isEmpty(drain(automata.fromFormula(differ))), `seed ${seed}`).toBe(true);
      expect(sets.list(set, XY, 3), `seed ${seed}`).toEqual(
        automata.list(drain(automata.fromFormula(formula)), XY, 3),
      );
    }
  });
});

test("Pugh's example has the real shadow 3 to 29, and the solutions 3, 5 to 27 and 29", () => {
  const sets = new Polyhedra(budget(), { watched: true });
  const steps = [...sets.fromFormula(PUGH)].filter(Boolean);
  const shadow = (line) => text(sets.simplify(steps.find((step) => step.line === line).sets.result));
  expect(shadow("real")).toBe("x ≥ 3 ∧ x ≤ 29");
  expect(shadow("dark")).toBe("x ≥ 5 ∧ x ≤ 27");
  const solutions = sets.list(setOf(PUGH), [XY[0]], 99).map((point) => point.get("x"));
  expect(solutions).toEqual([3n, ...span(5, 27), 29n]);
  expect(text(setOf(PUGH))).toBe("x ≥ 5 ∧ x ≤ 27 ∨ x = 3 ∨ x = 29");
});

test("redundant constraints go, and disjuncts merge", () => {
  const x = variable("x");
  expect(text(setOf(F.or([between(0, x, 4), between(5, x, 9), between(2, x, 3)])))).toBe("x ≥ 0 ∧ x ≤ 9");
  expect(text(setOf(F.or([0, 1, 2].map((r) => F.divides(3n, term({ x: 1 }, r))))))).toBe("true");
  const implied = [term({ x: -1 }), term({ y: -1 }), term({ x: -1, y: -1 }, -3)].map(F.atMostZero);
  expect(text(setOf(F.and(implied)))).toBe("x ≥ 0 ∧ y ≥ 0");
  expect(text(setOf(F.exists([XY[1]], F.isZero(term({ x: 1, y: -2 }, -1)))))).toBe("x ≡ 1 (mod 2)");
});

test("numbers of any size are exact", () => {
  const big = 10n ** 30n;
  expect(
    decide(F.and([F.isZero(term({ x: big, y: -(big + 1n) }, -1)), between(0, variable("x"), big)])),
  ).toEqual(
    new Map([
      ["x", big],
      ["y", big - 1n],
    ]),
  );
  expect(new Polyhedra(budget()).count(setOf(between(1, variable("x"), big)), [XY[0]])).toBe(big);
  expect(new Polyhedra(budget()).count(setOf(between(1, variable("x"), big)), XY)).toBe("infinite");
});

test("a formula with 2^200 disjuncts is decided without listing them", () => {
  const steps = span(0, 199).map((i) =>
    F.or([1, 2].map((d) => F.isZero(term({ [`x${i + 1n}`]: 1, [`x${i}`]: -1 }, -d)))),
  );
  const reaching = (total) => F.and([...steps, F.isZero(term({ x200: 1, x0: -1 }, -total))]);
  expect(evaluate(reaching(333), decide(reaching(333)))).toBe(true);
  expect(decide(reaching(401))).toBeNull();
});

test("running out names the subformula", () => {
  const run = () => drain(new Polyhedra(new Budget({ nodes: 1, seconds: 20 })).fromFormula(PUGH));
  expect(run).toThrow(BudgetExceeded);
  expect(run).toThrow(/the polyhedra of `∃y/);
});
