/**
 * Whether an initial state leads to the accepting cycles Z. The search goes backward, and ends at the first that does.
 * Invariant: every state of B leads to Z.
 */
import { listing } from "../../base/listing";
import type { StateSpace } from "../../systems/stateSpace";
import { type Checking, Iterates } from "../fixpoint";
import { frontierStep } from "../frontier";
import { type FixpointContext, type Iterate, iterateOf } from "../narration";
import type { Equation } from "../stepTypes";

const HEADING = { title: "EF Z", operands: { goal: "Z" } };
const EQUATION: Equation = { variable: "B", isLeast: true, body: "Z ∨ EX B" };

const step = listing("approach", {
  start: [
    "B := ∅",
    () => "Does an initial state lead to Z? B collects the states that do, and starts empty.",
  ],
  repeat: ["repeat"],
  iterate: [
    `  B := ${EQUATION.body}`,
    (round: Iterate, context: FixpointContext) => `${growth(round, context)}.`,
  ],
  enough: [
    "  if B has an initial state then fails",
    (round: Iterate, context: FixpointContext) => `${growth(round, context)}, and has an initial state.`,
  ],
  stable: ["until B stays the same", () => "B is stable, and has no initial state."],
});

export function* leadsTo<S>(space: StateSpace<S>, core: S): Checking<S, boolean> {
  const isEntered = (states: S): boolean => !space.isEmpty(space.intersect(states, space.initial));
  if (space.isEmpty(core)) return false;
  const addPredecessors = frontierStep(space, "backward", space.all, "wide");
  const b = new Iterates(space, space.empty, isEntered);
  yield step.start(b.opening(HEADING, EQUATION));
  b.advance(core);
  while (!b.hasEnded) {
    yield step.iterate(b.latest());
    b.advance(addPredecessors(b.current, b.previous));
  }
  if (b.isStable) yield step.stable(b.closing());
  else yield step.enough(b.closing());
  return isEntered(b.result());
}

function growth({ round }: Iterate, context: FixpointContext): string {
  const name = iterateOf(context.call);
  return round === 1 ? `${name} is Z` : `${name} adds ${context.changed()}, one step further back`;
}
