/**
 * Emerson and Lei's doubly nested fixpoint: the greatest Z from each state of which every constraint
 * can be met again without leaving Z. Each constraint works on what the one before it left.
 */
import type { Steps } from "../../base/steps";
import type { Guard, StateSpace } from "../../systems/stateSpace";
import type { Checking } from "../fixpoint";
import { existsUntil } from "../until";
import { leadsTo } from "./approach";
import type { Emptiness, EmptinessStep } from "./stepTypes";

/** Every fair cycle must lie within `recurrent`. */
export function* emersonLei<S>(space: StateSpace<S>, recurrent: S): Emptiness<S> {
  const core = yield* fairCore(space.within(recurrent));
  return (yield* leadsTo(space, core)) ? core : null;
}

/** The states from which a fair path starts. */
export function* fairCore<S>(space: StateSpace<S>): Steps<S, EmptinessStep<S>> {
  const algorithm = "emersonLei";
  const { justice } = space;
  const turns = Math.max(1, justice.length);
  const base = space.mark();
  let current = space.all;
  let round = 0;
  yield { algorithm, line: "start", nest: "enter", round, sets: { current } };
  for (let turn = 0, unchanged = 0; unchanged < turns && !space.isEmpty(current); turn++) {
    const previous = current;
    const mark = justice.length > 0 ? turn % turns : null;
    const onward = mark === null ? space.pre(current) : yield* canMeet(space, current, justice[mark]);
    current = space.intersect(current, onward);
    space.release(base, [previous, current]);
    space.budget.countIteration();
    unchanged = space.equal(current, previous) ? unchanged + 1 : 0;
    round = Math.floor(turn / turns) + 1;
    yield { algorithm, line: "narrow", round, mark, sets: { current, previous } };
  }
  yield { algorithm, line: "stable", nest: "leave", round, sets: { current } };
  return current;
}

/** The states with a path within `z` to a step that meets the constraint and ends in `z`. */
function canMeet<S>(space: StateSpace<S>, z: S, constraint: Guard<S>): Checking<S> {
  const goal = `⟨${constraint.label}⟩ Z`;
  const heading = { title: `E[Z U ${goal}]`, operands: { hold: "Z", goal } };
  return existsUntil(space, z, space.intersect(z, space.pre(z, constraint)), heading);
}
