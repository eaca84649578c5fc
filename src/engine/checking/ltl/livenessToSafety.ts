/**
 * Liveness as safety, after Biere, Artho and Schuppan: one forward search, which may at any moment save
 * the state that it is in, and has found a lasso when it meets every constraint and then that state again.
 * The constraints are awaited in turn, with one set for each, in place of the paper's flag for each.
 */
import { unwatched } from "../../base/steps";
import type { StateSpace } from "../../systems/stateSpace";
import { existsUntil } from "../until";
import type { Emptiness, LivenessToSafetyStep } from "./stepTypes";

/** Sets of pairs (state, saved state), on which the space's operations leave the saved half alone. */
export interface Doubling<S> {
  /** Each state with itself. */
  readonly same: S;
  forget(pairs: S): S;
  nodesOf(pairs: readonly S[]): number;
}

export function* livenessToSafety<S>(
  space: StateSpace<S>,
  recurrent: S,
  { same, forget, nodesOf }: Doubling<S>,
): Emptiness<S> {
  const { justice, empty } = space;
  const cycles = space.within(recurrent);
  const base = space.mark();
  let [reached, fresh] = [space.initial, space.initial];
  /** `pairs[k]` has met the first k constraints since saving, and taken a step at least. */
  let pairs = [empty, ...justice.map(() => empty)];
  let frontiers = pairs;
  let looped = empty;
  // What is only for showing is computed only if someone looks.
  const report = (line: LivenessToSafetyStep<S>["line"], round: number): LivenessToSafetyStep<S> => ({
    algorithm: "l2s",
    line,
    round,
    get pairNodes() {
      return nodesOf(pairs);
    },
    get sets() {
      const saved = pairs.reduce((states, some) => space.union(states, forget(some)), empty);
      return { current: reached, saved, armed: forget(pairs[justice.length]), looped };
    },
  });

  yield report("start", 0);
  for (let round = 1; space.isEmpty(looped); round++) {
    const sources = frontiers.with(0, space.union(frontiers[0], space.intersect(fresh, same)));
    frontiers = sources.map((source, k) => {
      const promoted = k > 0 ? cycles.post(sources[k - 1], justice[k - 1]) : empty;
      return space.difference(space.union(cycles.post(source), promoted), pairs[k]);
    });
    pairs = pairs.map((known, k) => space.union(known, frontiers[k]));
    fresh = space.difference(space.post(fresh), reached);
    reached = space.union(reached, fresh);
    looped = forget(space.intersect(frontiers[justice.length], same));
    space.release(base, [reached, fresh, looped, ...pairs, ...frontiers]);
    space.budget.countIteration();
    const isStable = [fresh, ...frontiers].every((set) => space.isEmpty(set));
    yield report(isStable ? "stable" : space.isEmpty(looped) ? "iterate" : "looped", round);
    if (isStable) return null;
  }
  const heading = { title: "the way back", operands: {} };
  return yield* unwatched(existsUntil(cycles, recurrent, space.pick(looped), heading));
}
