/**
 * Liveness as safety, after Biere, Artho and Schuppan: one forward search, which may at any moment save
 * the state that it is in, and has found a lasso when it meets every constraint and then that state again.
 * The constraints are awaited in turn, with one set for each, in place of the paper's flag for each.
 */
import { listing } from "../../base/listing";
import { counted, formatCount } from "../../base/numbers";
import { unwatched } from "../../base/steps";
import type { StateSpace } from "../../systems/stateSpace";
import { type Sized, statesIn } from "../narration";
import { existsUntil } from "../until";
import type { Emptiness, LivenessToSafetyStep } from "./stepTypes";

type Progress<S> = Omit<LivenessToSafetyStep<S>, "algorithm" | "line">;

const step = listing("l2s", {
  start: [
    "R := initial, with nothing saved",
    () =>
      "Every bit gets a copy, in which a path can save a state. R starts as the initial states, with nothing saved.",
  ],
  repeat: ["repeat"],
  iterate: [
    "  R := R ∨ post R; a path may save its state once, and after that collects marks",
    progressCaption,
  ],
  looped: [
    "  if a path with all marks is back in its saved state then fails",
    ({ round }: Progress<Sized>) =>
      `After ${counted(round, "step")}, a path with every mark is back in the state that it saved: a lasso.`,
  ],
  stable: [
    "until R stays the same",
    () => "R is stable, and no path came back to its saved state with every mark.",
  ],
  holds: ["holds"],
});

/** Sets of pairs (state, saved state), on which the space's operations leave the saved half alone. */
export interface Doubling<S> {
  /** Each state with itself. */
  readonly same: S;
  forget(pairs: S): S;
  /** Left out where nobody watches. */
  readonly nodesOf?: (pairs: readonly S[]) => number;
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
  const progress = (round: number): Progress<S> => ({
    round,
    pairNodes: nodesOf?.(pairs),
    sets: {
      current: reached,
      looped,
      get saved() {
        return pairs.reduce((states, some) => space.union(states, forget(some)), empty);
      },
      get armed() {
        return forget(pairs[justice.length]);
      },
    },
  });

  yield step.start(progress(0));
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
    if ([fresh, ...frontiers].every((set) => space.isEmpty(set))) {
      yield step.stable(progress(round));
      return null;
    }
    if (space.isEmpty(looped)) yield step.iterate(progress(round));
    else yield step.looped(progress(round));
  }
  const heading = { title: "the way back", operands: {} };
  return yield* unwatched(existsUntil(cycles, recurrent, space.pick(looped), heading));
}

function progressCaption({ round, pairNodes, sets }: Progress<Sized>): string {
  const [saved, armed] = [sets.saved, sets.armed].map(({ count }) => formatCount(BigInt(count)));
  const size = pairNodes === undefined ? "" : ` The pairs take ${counted(pairNodes, "node")}.`;
  return `Within ${counted(round, "step")} R reaches ${statesIn(sets.current)}: ${saved} with a saved state, ${armed} with every mark since.${size}`;
}
