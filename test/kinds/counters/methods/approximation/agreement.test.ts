import { describe, expect, it } from "vitest";
import { Budget } from "../../../../../src/engine/base/budget";
import { drain } from "../../../../../src/engine/base/steps";
import { BoundedCtl } from "../../../../../src/kinds/counters/methods/approximation/boundedCtl";
import { boundedBdds } from "../../../../../src/kinds/counters/methods/approximation/boundedBdds";
import * as methods from "../../../../../src/kinds/counters/methods/approximation/methods";
import { CtlChecker } from "../../../../../src/engine/checking/ctl";
import { reachableStates } from "../../../../../src/engine/checking/reachability";
import { asAutomata, automataFor } from "../../../../../src/kinds/counters/composite/asAutomata";
import { asBoundedBdds } from "../../../../../src/kinds/counters/composite/asBoundedBdds";
import { asPolyhedra } from "../../../../../src/kinds/counters/composite/asPolyhedra";
import { compositeSpace } from "../../../../../src/kinds/counters/composite/space";
import { hasMember } from "../../../../../src/engine/systems/explicit/bitSet";
import { graphOf, randomSystem } from "./randomSystems";
import { certifiedSearch } from "../../../../../src/engine/runtime/portfolio";
import { certify } from "../../../../../src/kinds/counters/certify";

// MUNU_SEEDS makes it a longer search.
const SEEDS = [...Array(Number(process.env.MUNU_SEEDS ?? 10)).keys()];
const CASES = SEEDS.map((seed) => {
  const problem = randomSystem(seed);
  return { seed, ...problem, graph: graphOf(problem.system) };
});
const REPRESENTATIONS = {
  polyhedra: (_, bdd) => asPolyhedra(bdd.budget),
  automata: (names, bdd) => asAutomata(names, automataFor(CASES[0].system, bdd.budget)),
  "bounded BDDs": (names, bdd) => asBoundedBdds(names, 5, bdd),
};
const membership = (space, set, states) => states.map((state) => space.subset(space.only(state), set));
const listed = (set, states) => states.map((_, index) => hasMember(set, index));

describe.each(Object.entries(REPRESENTATIONS))("composite sets with %s", (_, represent) => {
  it("give the shared algorithms the sets that a listed graph gives them", () => {
    for (const { seed, system, formula, graph } of CASES) {
      const heuristics = { marking: seed % 5 > 0, dependency: seed % 3 > 0, loopClosures: seed % 2 > 0 };
      const whole = compositeSpace(system, represent, new Budget(), heuristics);
      const reached = drain(reachableStates(whole));
      const expected = graph.states.map((state) => whole.only(state)).reduce((a, b) => whole.union(a, b));
      expect(whole.equal(reached, expected), `seed ${seed}`).toBe(true);

      const found = drain(
        new CtlChecker(whole.within(reached), (atom) => whole.sets.of(atom)).satisfying(formula),
      );
      const known = drain(new CtlChecker(graph.space, graph.where).satisfying(formula));
      expect(membership(whole, found, graph.states), `seed ${seed}`).toEqual(listed(known, graph.states));
    }
  });

  it("bound the states of a formula from the side that is asked for, however little they try", () => {
    const effort = { delay: 0, rounds: 6, width: 1, thresholds: [] };
    let inexact = 0;
    for (const { seed, system, formula, graph } of CASES) {
      const space = compositeSpace(system, represent, new Budget());
      const known = listed(drain(new CtlChecker(graph.space, graph.where).satisfying(formula)), graph.states);
      for (const side of ["upper", "lower"]) {
        const { set, isExact } = drain(new BoundedCtl(space, effort, () => undefined).bound(formula, side));
        const errors = membership(space, set, graph.states).filter((isIn, index) => isIn !== known[index]);
        expect(
          errors.filter((isIn) => isExact || isIn !== (side === "upper")),
          `seed ${seed}`,
        ).toEqual([]);
        inexact += errors.length;
      }
    }
    expect(inexact).toBeGreaterThan(0);
  });
});

describe.each([...Object.values(methods), boundedBdds])("$name", (method) => {
  const findsBugsOnly = method.name === "bounded-bdd";

  it("agrees with the listed graph on invariants", () => {
    const verdicts = CASES.map(({ seed, system, bad, graph }) => {
      const outcome = drain(
        certifiedSearch({ certify }, method, { system, claim: { kind: "invariant", bad } }, new Budget()),
      );
      const isSafe = graph.space.isEmpty(graph.where(bad));
      const { verdict } = outcome.found ?? outcome;
      expect(verdict, `seed ${seed}`).toBe(isSafe && findsBugsOnly ? "unknown" : isSafe);
      return verdict;
    });
    expect(verdicts).toContain(false);
    expect(verdicts.includes(true)).toBe(!findsBugsOnly);
  });

  it("agrees with the finite checker on CTL", () => {
    const verdicts = CASES.map(({ seed, system, formula, graph }) => {
      const outcome = drain(method.search({ system, claim: { kind: "ctl", formula } }, new Budget()));
      const { holds, violating } = drain(new CtlChecker(graph.space, graph.where).check(formula));
      if (outcome.verdict !== "unknown") expect(outcome.verdict, `seed ${seed}`).toBe(holds);
      if (outcome.verdict === false)
        expect(hasMember(violating, graph.numberOf(outcome.run.start))).toBe(true);
      return outcome.verdict;
    });
    expect(verdicts).toContain(false);
    expect(verdicts.includes(true)).toBe(!findsBugsOnly);
  });
});
