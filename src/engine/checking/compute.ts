/**
 * COMPUTE MIN and MAX, after Campos, Clarke, Marrero and Minea: the fewest and the most transitions
 * from a `from` state to the first `to` state. As in NuSMV, only states that start a fair path
 * count, but a loop among them need not be fair itself.
 */
import type { StateSpace } from "../systems/stateSpace";
import { iterate, type Checking } from "./fixpoint";

export interface Distance<S> {
  readonly fair: S;
  readonly from: S;
  readonly to: S;
}

/** Iterate i holds the states within i − 1 steps of `from`. Infinity when `to` is never met. */
export function* shortestDistance<S>(
  space: StateSpace<S>,
  { fair, from, to }: Distance<S>,
): Checking<S, number> {
  const start = space.intersect(from, fair);
  const arrives = (states: S): boolean => !space.isEmpty(space.intersect(states, to));
  let steps = 0;
  const reached = yield* iterate(space, {
    algorithm: "least",
    heading: { title: "MIN", operands: { variable: "Z", body: "from ∨ post Z" } },
    operands: {},
    start: space.empty,
    advance(current, previous, round) {
      steps = round - 1;
      const found =
        round === 1 ? start : space.intersect(fair, space.post(space.difference(current, previous)));
      return { next: space.union(current, found) };
    },
    enough: arrives,
  });
  return arrives(reached) ? steps : Infinity;
}

/**
 * Iterate i holds the states that can avoid `to` for i states on end. Infinity when a `from` state
 * can for ever, and null when there is no `from` state or no `to` state. If no state at all is fair,
 * NuSMV looks for those two among the unfair states, and then counts no step: the answer is 0.
 */
export function* longestDistance<S>(
  space: StateSpace<S>,
  { fair, from, to }: Distance<S>,
): Checking<S, number | null> {
  const candidates = space.isEmpty(fair) ? space.all : fair;
  if ([from, to].some((states) => space.isEmpty(space.intersect(states, candidates)))) return null;
  const away = space.difference(fair, to);
  const allArrive = (states: S): boolean => space.isEmpty(space.intersect(states, from));
  let steps = 0;
  const avoiding = yield* iterate(space, {
    algorithm: "greatest",
    heading: { title: "MAX", operands: { variable: "Z", body: "¬to ∧ EX Z" } },
    operands: {},
    start: space.all,
    advance(current, _previous, round) {
      steps = round - 1;
      return { next: round === 1 ? away : space.intersect(away, space.pre(current)) };
    },
    enough: allArrive,
  });
  return allArrive(avoiding) ? steps : Infinity;
}
