import { describe, expect, it } from "vitest";
import { NumberAutomata } from "../../../../../src/engine/arithmetic/automata/numberAutomata";
import { widenAutomaton } from "../../../../../src/engine/arithmetic/automata/widening";
import { printFormula } from "../../../../../src/engine/arithmetic/print";
import { formulaOfAutomaton } from "../../../../../src/engine/arithmetic/synthesis";
import { Budget } from "../../../../../src/engine/base/budget";
import { drain } from "../../../../../src/engine/base/steps";
import { boundedBdds } from "../../../../../src/kinds/counters/methods/approximation/boundedBdds";
import * as methods from "../../../../../src/kinds/counters/methods/approximation/methods";
import { automatonProofFault } from "../../../../../src/kinds/counters/methods/automatonInduction";
import { reachableStates } from "../../../../../src/engine/checking/reachability";
import { compileAction } from "../../../../../src/kinds/counters/language/action/compile";
import { automataFor } from "../../../../../src/kinds/counters/composite/asAutomata";
import { asPolyhedra } from "../../../../../src/kinds/counters/composite/asPolyhedra";
import { compositeSpace, DEFAULT_HEURISTICS } from "../../../../../src/kinds/counters/composite/space";
import { checkCounters } from "../../checking";

const textOf = (body) => `module main() integer x, y; ${body} endmodule`;
const modelOf = (body) => compileAction(textOf(body)).model;
const formulaOf = (text) => modelOf(`initial: ${text}; main: true;`).system.initial;
const resultOf = (body, method) =>
  checkCounters({ name: "a.al", text: textOf(body) }, { method }).properties[0];
const polyhedra = (_, bdd) => asPolyhedra(bdd.budget);

describe("widening of polyhedra", () => {
  it("drops the constraint that moved, and keeps the equation", () => {
    const [property] = modelOf(
      "initial: x = 0 and y = 0; main: x' = x + 1 and y' = y + 2; spec: AG(y >= x);",
    ).properties;
    const steps = [...methods.widening.search(property, new Budget())].filter(Boolean);
    const widened = steps.find(({ line }) => line === "widen");
    expect(widened).toMatchObject({
      dropped: [expect.stringMatching(/^(x ≤ 2|y ≤ 4)$/)],
      precision: "upper",
    });
    const sets = asPolyhedra(new Budget());
    const [found, known] = [widened.sets.reached(), formulaOf("y = 2x and x >= 0")].map(sets.of);
    expect(
      [sets.beyond(found, known), sets.beyond(known, found)],
      printFormula(widened.sets.reached()),
    ).toEqual([[], []]);
    expect(steps.at(-1).line).toBe("stable");
  });

  it("wins back a loop's bound by narrowing", () => {
    const [property] = modelOf(
      "initial: x = 0; main: x < 1000 and x' = x + 1; spec: AG(x <= 1000);",
    ).properties;
    const lines = [...methods.widening.search(property, new Budget())].flatMap((step) => step?.line ?? []);
    expect(lines.slice(-3)).toEqual(["widen", "narrow", "stable"]);
  });
});

describe("automata", () => {
  const engine = new NumberAutomata(new Budget());
  const of = (text) => drain(engine.fromFormula(formulaOf(text)));
  const same = (a, b) => engine.subset(a, b) && engine.subset(b, a);

  it("are widened from a few multiples to all of them", () => {
    const upTo = (limit) => of(`x % 3 = 0 and x >= 0 and x <= ${limit}`);
    let set = upTo(30);
    for (const limit of [60, 300, 3000]) set = widenAutomaton(set, engine.union(set, upTo(limit)));
    expect(same(set, of("x % 3 = 0 and x >= 0"))).toBe(true);
  });

  it.each(["y = 2x + 1 and x >= -3", "x % 4 = 1 and y >= x", "x <= 0 or y = 5", "false"])(
    "give back a formula for %s",
    (text) => {
      expect(same(drain(engine.fromFormula(formulaOfAutomaton(engine, of(text)))), of(text))).toBe(true);
    },
  );

  it.each([
    ["x >= 0 and x % 2 = 0", null],
    ["x >= 2 and x % 2 = 0", "it leaves out an initial state"],
    ["x >= 0", "it has a bad state"],
    ["x = 0 or x = 2", "main leads out of it"],
  ])("are checked as invariants: %s", (text, fault) => {
    const [{ system, claim }] = modelOf("initial: x = 0; main: x' = x + 2; spec: AG(x != 7);").properties;
    const own = automataFor(system, new Budget());
    const set = drain(own.fromFormula(formulaOf(text)));
    expect(drain(automatonProofFault(system, { engine: own, set }, claim.bad))).toBe(fault);
  });
});

describe("verdicts", () => {
  const counting = "initial: x = 0 and y = 0; main: x' = x + 1;";

  it.each([...Object.values(methods), boundedBdds].map(({ name }) => name))(
    "%s does not pass AF x < 0 for want of a lasso",
    (name) => {
      expect(resultOf(`${counting} spec: AF(x < 0);`, name).verdict).toBe(
        name === "bounded-bdd" ? "unknown" : false,
      );
    },
  );

  it.each([
    [`${counting} spec: AG(x >= 0);`, true, "an upper bound of the reachable states"],
    [`${counting} spec: AG(x < 3);`, false, "a lower bound of the reachable states"],
    [`${counting} spec: AG(AX(x != -5));`, true, "an upper bound of the states that violate it"],
    [
      "initial: x = 0; main: x != -1 and x' = x + 1; spec: AF(x < 0);",
      false,
      "a lower bound of the states that violate it",
    ],
    ["initial: x = 0; main: x' = x; spec: AX(x = 0);", true, "the exact set"],
    [
      "initial: x = 0; main: x = 0 and x' = 1; spec: AX(false);",
      true,
      "no initial state has an infinite path",
    ],
  ])("say which bound gave them: %s", (body, verdict, words) => {
    expect(resultOf(body, "widening")).toMatchObject({
      verdict,
      notes: expect.arrayContaining([expect.stringContaining(words)]),
    });
  });

  it("are unknown when the budget runs out", () => {
    const text = textOf(`${counting} spec: AF(x > 1000000000);`);
    const report = checkCounters({ name: "a.al", text }, { method: "widening", timeoutSeconds: 0.05 });
    expect(report.properties[0].verdict).toBe("unknown");
  });

  it("come with a folded run where a loop closure found them", () => {
    const { trace } = resultOf(`${counting} spec: AG(x < 1000000);`, "widening-backward");
    expect(Number(trace.states.at(-1).x)).toBeGreaterThanOrEqual(1_000_000);
    expect(trace.states).toHaveLength(2);
  });
});

it("marking and dependency analysis each spare images, and change no iterate", () => {
  const { system } = modelOf(`enumerated pc {a, b, c}; initial: pc = a and x = 0 and y = 0;
    one: pc = a and x < 8 and pc' = b and x' = x + 2; two: pc = b and pc' = c and y' = y + x; three: pc = c and pc' = a;
    main: one | two | three;`);
  const runs = [{}, { dependency: false }, { marking: false }].map((off) => {
    const space = compositeSpace(system, polyhedra, new Budget(), { ...DEFAULT_HEURISTICS, ...off });
    const iterates = [...reachableStates(space)].map(({ sets }) =>
      printFormula(space.sets.toFormula(sets.current)),
    );
    return { iterates, images: space.imagedSize };
  });
  expect(runs[0].images).toBeLessThan(Math.min(runs[1].images, runs[2].images));
  expect(runs.map(({ iterates }) => iterates)).toEqual(runs.map(() => runs[0].iterates));
});
