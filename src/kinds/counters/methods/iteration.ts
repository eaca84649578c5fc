/**
 * The fixpoint of the finite checker, on unions of polyhedra. It is exact, and it need not end. See Bultan, Gerber and
 * Pugh, "Symbolic model checking of infinite state systems using Presburger arithmetic" (CAV 1997).
 *
 * Invariant: after round i, X has just the states within i steps of the start. Only those that came in last round can
 * bring new ones, so the image is taken of this frontier.
 */
import { not } from "../../../engine/arithmetic/formula";
import type { Budget } from "../../../engine/base/budget";
import { listing } from "../../../engine/base/listing";
import type { Direction } from "../../../engine/systems/stateSpace";
import type { CounterProperty } from "../model/model";
import { Pieces } from "../model/pieces";
import { type CounterMethod, type CounterSearch, ONLY_INVARIANTS, type StepFacts } from "./method";
import { type Member, Reached, regionOf, runInto, stepAction } from "./reached";
import { imageCaption, terms } from "./terms";

const step = listing("counter-iteration", {
  start: [
    (at: StepFacts) => `X := ${terms(at).start}`,
    (at: StepFacts) => `The search starts from the ${terms(at).startState}s.`,
  ],
  loop: ["repeat"],
  hit: [
    (at: StepFacts) => `  if X ∩ ${terms(at).target} ≠ ∅ then return unsafe`,
    (at: StepFacts) => terms(at).meeting,
  ],
  step: [(at: StepFacts) => `  X := X ∪ ${terms(at).image}(X)`, imageCaption],
  stable: ["until X is unchanged", () => "Nothing new is added: this is a fixpoint."],
  safe: ["return safe"],
});

function* iterate({ system, claim }: CounterProperty, budget: Budget, direction: Direction): CounterSearch {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const bad = yield* pieces.statesWhere(claim.bad);
  const isBackward = direction === "backward";
  const [start, target] = isBackward ? [bad, pieces.initial] : [pieces.initial, bad];
  const actions = pieces.moves.map((move) => stepAction(pieces, move, direction));
  const reached = new Reached(budget);

  let frontier = reached.addGiven(start);
  let round = 0;
  for (; frontier.length > 0; round++) {
    const facts = factsOf(round, reached, frontier, isBackward);
    if (round === 0) yield step.start(facts);
    else yield step.step(facts);
    const run = runInto(pieces, frontier, target, direction);
    if (run) {
      yield step.hit(facts);
      return { verdict: false, run };
    }
    const next: Member[] = [];
    for (const parent of frontier)
      for (const action of actions) {
        next.push(...reached.addImage(parent, action));
        yield;
      }
    frontier = next;
    budget.countIteration();
  }
  yield step.stable(factsOf(round, reached, [], isBackward));
  const fixpoint = regionOf(reached.members)();
  const invariant = isBackward ? not(fixpoint) : fixpoint;
  return { verdict: true, invariant, because: `the iterates stopped growing in round ${round}` };
}

function factsOf(round: number, reached: Reached, added: readonly Member[], isBackward: boolean): StepFacts {
  const fired = added.flatMap(({ origin }) => (origin.kind === "action" ? origin.action.transitions : []));
  const sets = { reached: regionOf(reached.members), added: regionOf(added) };
  return {
    round,
    sets,
    isBackward,
    precision: "exact",
    transitions: [...new Set(fired.map(({ name }) => name))],
  };
}

export const ITERATION: CounterMethod = {
  name: "iteration",
  title: "Plain iteration",
  mayNotEnd: true,
  search: (property, budget) => iterate(property, budget, "forward"),
};

export const BACKWARD_ITERATION: CounterMethod = {
  name: "backward",
  title: "Backward iteration",
  mayNotEnd: true,
  search: (property, budget) => iterate(property, budget, "backward"),
};
