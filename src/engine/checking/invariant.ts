/** Invariants are plain reachability: they ignore fairness, and see states that lead nowhere. */
import { listing } from "../base/listing";
import type { Guard, StateSpace } from "../systems/stateSpace";
import type { Checking } from "./fixpoint";
import { finitePath, prepend, promisedPath, type Path, type Search } from "./paths";
import { reachableStates } from "./reachability";
import { type Judgement, verdictCaption } from "./verdictCaption";

const step = listing("invariant", {
  search: ["Z := the reachable states, or as many as it takes to break the invariant"],
  verdict: ["return Z ⊆ invariant", (verdict: Judgement) => verdictCaption(verdict, "reachable state")],
});

export interface Violation<S> {
  /** The states that break the invariant or, if it is about transitions, have one that does. */
  readonly states: S;
  /** The transitions that break it, if it is about transitions. */
  readonly through?: Guard<S>;
}

/** Searches forward until a violation is reached or nothing new is. True if the invariant holds. */
export function* checkInvariant<S>(
  space: StateSpace<S>,
  bad: Violation<S>,
  text: string,
): Checking<S, boolean> {
  const judged = yield* reachableStates(space, space.initial, (reached) => reaches(space, reached, bad));
  const violating = space.intersect(judged, bad.states);
  const holds = space.isEmpty(violating);
  const sets = { current: space.complement(bad.states), judged, violating };
  yield step.verdict({ text, holds, sets });
  return holds;
}

export function reaches<S>(space: StateSpace<S>, reached: S, bad: Violation<S>): boolean {
  return !space.isEmpty(space.intersect(reached, bad.states));
}

/** A shortest path to a violation that is known to be reachable. */
export function* pathToViolation<S>(space: StateSpace<S>, bad: Violation<S>): Search<Path<S>> {
  const states = yield* promisedPath(space, space.initial, bad.states);
  if (!bad.through) return finitePath(states);
  const source = states[states.length - 1];
  const target = space.pick(space.post(source, bad.through));
  const visits = [{ state: source, leavesThrough: bad.through }, { state: target }];
  return prepend(states, { visits, loopStart: null });
}
