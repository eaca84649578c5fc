/** The bounded operators: a fixed number of rounds, from the last position of the window back to now. */
import type { Bounds } from "../logic/formula";
import type { StateSpace } from "../systems/stateSpace";
import type { Checking } from "./fixpoint";
import type { FixpointHeading } from "./stepTypes";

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
  const algorithm = "bounded";
  let current = right;
  let round = 0;
  yield {
    algorithm,
    line: "start",
    nest: "enter",
    round,
    heading,
    sets: { current, hold: left, goal: right },
  };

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
      yield { algorithm, line: "iterate", round: ++round, sets: { current, previous } };
    }
    return layers;
  }

  const window = yield* goBack(bounds.high - bounds.low, true);
  const approach = yield* goBack(bounds.low, false);
  yield { algorithm, line: "enough", nest: "leave", round, sets: { current, previous: current } };
  return (position) =>
    position >= bounds.low
      ? window[Math.min(bounds.high - position, window.length - 1)]
      : approach[Math.min(bounds.low - position, approach.length - 1)];
}
