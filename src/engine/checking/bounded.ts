/** The bounded operators: a fixed number of rounds, from the last position of the window back to now. */
import { listing } from "../base/listing";
import type { Bounds } from "../logic/formula";
import type { StateSpace } from "../systems/stateSpace";
import type { Checking } from "./fixpoint";
import { type FixpointContext, type Iterate, iterateOf, statesIn } from "./narration";
import type { Equation, FixpointHeading } from "./stepTypes";

const step = listing("bounded", {
  start: [
    "Z := the last position's states",
    ({ sets }: Iterate, { call }: FixpointContext) =>
      `For ${call.heading.title}, Z₀ has the ${statesIn(sets.current)} that will do at the last position.`,
  ],
  each: ["for each earlier position"],
  iterate: [
    "  Z := its condition, with EX Z",
    ({ sets }: Iterate, { call }: FixpointContext) =>
      `${iterateOf(call)} looks one step further back, and has ${statesIn(sets.current)}.`,
  ],
  enough: [
    "return Z",
    ({ sets }: Iterate, { call }: FixpointContext) =>
      `${iterateOf(call)}, with ${statesIn(sets.current)}, is the set at the first position, and so the result for ${call.heading.title}.`,
  ],
});

const EQUATION: Equation = {
  variable: "Z",
  isLeast: false,
  body: "one preimage for each position, the last first",
  image: "backward",
};

/** E[left U right] or its dual E[left V right], with `right` asked for only inside the window. */
export interface BoundedPath<S> {
  readonly kind: "U" | "V";
  readonly left: S;
  readonly right: S;
  readonly bounds: Bounds;
}

/** For each position from 0 to the window's end, the states from which the rest of the path can be had. */
export type Layers<S> = (position: number) => S;

/** Both operands must hold only in fair states. */
export function* boundedLayers<S>(
  space: StateSpace<S>,
  { kind, left, right, bounds }: BoundedPath<S>,
  heading: FixpointHeading,
): Checking<S, Layers<S>> {
  let current = right;
  let round = 0;
  const sets = { current, hold: left, goal: right };
  yield step.start({ nest: "enter", round, heading, equation: EQUATION, sets });

  /** Goes back up to `rounds` positions. Once a layer repeats, all earlier ones would be the same. */
  function* goBack(rounds: number, inWindow: boolean): Checking<S, S[]> {
    const layers = [current];
    while (layers.length <= rounds) {
      const previous = current;
      const mark = space.mark();
      const later = space.pre(previous);
      current = kind === "U" ? space.intersect(left, later) : space.union(left, later);
      if (inWindow) current = kind === "U" ? space.union(right, current) : space.intersect(right, current);
      space.release(mark, [current]);
      space.budget.countIteration();
      if (space.equal(current, previous)) break;
      layers.push(current);
      yield step.iterate({ round: ++round, sets: { current, previous } });
    }
    return layers;
  }

  const window = yield* goBack(bounds.high - bounds.low, true);
  const approach = yield* goBack(bounds.low, false);
  yield step.enough({ nest: "leave", round, sets: { current, previous: current } });
  return (position) =>
    position >= bounds.low
      ? window[Math.min(bounds.high - position, window.length - 1)]
      : approach[Math.min(bounds.low - position, approach.length - 1)];
}
