/** Single paths out of sets: search breadth first in rings, then walk back through the rings. */
import type { Steps } from "../base/steps";
import type { Guard, StateSpace } from "../systems/stateSpace";

/** One state of a path, as a set, and a condition that the transition out of it must meet. */
export interface Visit<S> {
  readonly state: S;
  readonly leavesThrough?: Guard<S>;
}

export interface Path<S> {
  readonly visits: readonly Visit<S>[];
  /** The last state's successor is `visits[loopStart]`; null for a finite path. */
  readonly loopStart: number | null;
}

/** A search yields nothing to show, but lets the worker hear a Stop between its rounds. */
export type Search<Result> = Steps<Result, undefined>;

/**
 * Ring i holds the states first reached from `from` in i steps, going on only from `hold` states.
 * The last ring meets `goal`, if any does. No ring is empty.
 */
export function* ringsToward<S>(space: StateSpace<S>, from: S, goal: S, hold: S = space.all): Search<S[]> {
  const rings: S[] = [];
  let seen = space.retain(from);
  try {
    for (let ring = from; !space.isEmpty(ring); yield) {
      rings.push(ring);
      const mark = space.mark();
      if (!space.isEmpty(space.intersect(ring, goal))) break;
      ring = space.difference(space.post(space.intersect(ring, hold)), seen);
      const before = seen;
      seen = space.retain(space.union(before, ring));
      space.drop(before);
      space.release(mark, [ring]);
      space.budget.countIteration();
    }
  } finally {
    space.drop(seen);
  }
  return rings;
}

/** A state from each ring, ending in `goal`; null if the last ring misses it. */
export function walkBack<S>(space: StateSpace<S>, rings: S[], goal: S, hold: S = space.all): S[] | null {
  const ends = rings.length > 0 ? space.intersect(rings[rings.length - 1], goal) : space.empty;
  if (space.isEmpty(ends)) return null;
  const states = [space.pick(ends)];
  for (let ring = rings.length - 2; ring >= 0; ring--) {
    const mark = space.mark();
    const sources = space.intersect(space.pre(states[states.length - 1]), rings[ring]);
    const state = space.pick(space.intersect(sources, hold));
    space.release(mark, [state]);
    states.push(state);
    space.budget.tick();
  }
  return states.reverse();
}

/** The states of a shortest path from `from` to `goal`, all but the last in `hold`; null if none. */
export function* shortestPath<S>(
  space: StateSpace<S>,
  from: S,
  goal: S,
  hold: S = space.all,
): Search<S[] | null> {
  const mark = space.mark();
  const states = walkBack(space, yield* ringsToward(space, from, goal, hold), goal, hold);
  space.release(mark, states ?? []);
  return states;
}

/** `shortestPath`, where a fixpoint has already shown that there is one. */
export function* promisedPath<S>(space: StateSpace<S>, from: S, goal: S, hold?: S): Search<S[]> {
  const states = yield* shortestPath(space, from, goal, hold);
  if (!states) throw new Error("A path that a fixpoint promised was not found");
  return states;
}

export function finitePath<S>(states: readonly S[]): Path<S> {
  return { visits: states.map((state) => ({ state })), loopStart: null };
}

/** `lead`, whose last state is the first of `rest`, and then `rest`. */
export function prepend<S>(lead: readonly S[], rest: Path<S>): Path<S> {
  const before = finitePath(lead.slice(0, -1)).visits;
  const loopStart = rest.loopStart === null ? null : rest.loopStart + before.length;
  return { visits: [...before, ...rest.visits], loopStart };
}
