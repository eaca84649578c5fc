import type { StateSpace } from "../systems/stateSpace";
import { iterate, type Checking } from "./fixpoint";
import { stride } from "./stride";

/**
 * The least Z with Z = from ∨ post Z, breadth first: iterate i holds the states within i − 1 steps.
 * With `enough`, it may end before that.
 */
export function reachableStates<S>(
  space: StateSpace<S>,
  from: S = space.initial,
  enough?: (reached: S) => boolean,
  search?: "wide",
): Checking<S> {
  const step = stride(space, "forward", space.all, search);
  return iterate(space, {
    algorithm: "reachable",
    heading: { title: "reachable states", operands: { initial: "initial" } },
    operands: { initial: from },
    start: space.empty,
    advance: (current, previous, round) => ({ next: round === 1 ? from : step(current, previous) }),
    enough,
  });
}
