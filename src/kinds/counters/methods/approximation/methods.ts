/** The methods that widen composite sets. */
import { and, not } from "../../../../engine/arithmetic/formula";
import { drain, unwatched } from "../../../../engine/base/steps";
import { asAutomata, automataFor } from "../../composite/asAutomata";
import { asPolyhedra } from "../../composite/asPolyhedra";
import { compositeSpace, DEFAULT_HEURISTICS } from "../../composite/space";
import type { CounterProperty } from "../../model/model";
import type { CounterMethod, CounterSearch } from "../method";
import { BoundedCtl } from "./boundedCtl";
import { effortsFor } from "./effort";
import { checkInvariant, type InvariantOf, upperBound, type Widening } from "./invariants";
import { withRegions, withSizes } from "./facts";

function* check<I>(
  search: Widening<I>,
  property: CounterProperty,
  invariantOf: InvariantOf<I>,
): CounterSearch {
  const { claim } = property;
  const efforts = effortsFor(property);
  if (claim.kind === "invariant") return yield* checkInvariant(search, claim.bad, efforts, invariantOf);
  const checker = new BoundedCtl(search.space, efforts[0], search.factsOf);
  for (const effort of efforts) {
    const outcome = yield* checker.check(claim.formula, effort);
    if (outcome) return outcome;
  }
  const because =
    "of the states that violate it, every upper bound has an initial state and no lower bound has one";
  return { verdict: "unknown", because };
}

export const widening: CounterMethod = {
  name: "widening",
  title: "Widening",
  mayNotEnd: true,
  *search(property, budget) {
    const space = compositeSpace(property.system, () => asPolyhedra(budget), budget);
    return yield* check({ space, direction: "forward", factsOf: withRegions(space) }, property, (set) => ({
      invariant: space.sets.toFormula(set),
    }));
  },
};

/** With all the heuristics: within an upper bound of the reachable states, and with loop closures. */
export const backwardWidening: CounterMethod = {
  name: "widening-backward",
  title: "Backward widening",
  mayNotEnd: true,
  *search(property, budget) {
    const heuristics = { ...DEFAULT_HEURISTICS, loopClosures: true };
    const whole = compositeSpace(property.system, () => asPolyhedra(budget), budget, heuristics);
    const factsOf = withRegions(whole);
    budget.enter("an upper bound of the reachable states");
    const start = { last: whole.initial, round: 0 };
    const forward = { space: whole, direction: "forward", factsOf } as const;
    const reachable = yield* unwatched(upperBound(forward, start, effortsFor(property)[1]));
    const space = reachable ? whole.withinInvariant(reachable.set) : whole;
    return yield* check({ space, direction: "backward", factsOf }, property, (set) => {
      const [within, doomed] = [space.all, set].map((part) => space.sets.toFormula(part));
      return { invariant: within && doomed && and([within, not(doomed)]) };
    });
  },
};

export const automataWidening: CounterMethod = {
  name: "widening-automata",
  title: "Widening of automata",
  mayNotEnd: true,
  *search(property, budget) {
    const engine = automataFor(property.system, budget);
    const space = compositeSpace(property.system, (names) => asAutomata(names, engine), budget);
    const { sets } = space;
    const factsOf = withSizes(space, "automata");
    return yield* check({ space, direction: "forward", factsOf }, property, (reached) => {
      const invariant = sets.toFormula(reached);
      if (invariant) return { invariant };
      const parts = reached.map(({ control, integers }) =>
        engine.intersect(drain(engine.fromFormula(sets.control.toFormula(control))), integers),
      );
      return { invariant, automaton: { engine, set: parts.reduce((a, b) => engine.union(a, b)) } };
    });
  },
};
