/** Kleene iteration: apply a monotone function to nothing, or to everything, until it stands still. */
import type { Steps } from "../base/steps";
import type { StateSpace } from "../systems/stateSpace";
import type { CheckingStep, FixpointHeading, FixpointName } from "./stepTypes";

export type Checking<S, Result = S> = Steps<Result, CheckingStep<S>>;

export interface Fixpoint<S> {
  readonly algorithm: FixpointName;
  readonly heading: FixpointHeading;
  readonly operands: Readonly<Record<string, S>>;
  readonly start: S;
  /** The next iterate. `previous` is the one before `current`; in the first round they are the same. */
  advance(current: S, previous: S, round: number): Checking<S> | { readonly next: S };
  /** Ends the iteration early, at an iterate that already answers the caller's question. */
  enough?(current: S): boolean;
}

export function* iterate<S>(space: StateSpace<S>, fixpoint: Fixpoint<S>): Checking<S> {
  const { algorithm, heading, operands } = fixpoint;
  const mark = space.mark();
  let current = fixpoint.start;
  let previous = current;
  yield { algorithm, line: "start", nest: "enter", round: 0, heading, sets: { ...operands, current } };
  for (let round = 1; ; round++) {
    const advanced = fixpoint.advance(current, previous, round);
    previous = current;
    current = Symbol.iterator in advanced ? yield* advanced : advanced.next;
    if (space.approximation) current = space.approximation.extrapolate(previous, current, round);
    space.release(mark, [previous, current]);
    space.budget.countIteration();
    const sets = { current, previous };
    const endsEarly = (): boolean =>
      Boolean(fixpoint.enough?.(current) || space.approximation?.truncates(round));
    const ending = space.equal(current, previous) ? "stable" : endsEarly() ? "enough" : null;
    if (ending) {
      yield { algorithm, line: ending, nest: "leave", round, sets };
      space.release(mark, [current]);
      return current;
    }
    yield { algorithm, line: "iterate", round, sets };
  }
}
