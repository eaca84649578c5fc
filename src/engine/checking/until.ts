import type { StateSpace } from "../systems/stateSpace";
import { iterate, type Checking } from "./fixpoint";
import type { FixpointHeading } from "./stepTypes";
import { stride } from "./stride";

/**
 * E[hold U goal]: the least Z with Z = goal ∨ (hold ∧ EX Z). Iterate i holds the states within
 * i − 1 steps of goal. Only the states that came in last round can bring new ones, so the preimage
 * is taken of those; the iterates are the textbook's all the same.
 */
export function existsUntil<S>(
  space: StateSpace<S>,
  hold: S,
  goal: S,
  heading: FixpointHeading,
): Checking<S> {
  const step = stride(space, "backward", hold);
  return iterate(space, {
    algorithm: "existsUntil",
    heading,
    operands: { hold, goal },
    start: space.empty,
    advance: (current, previous, round) => ({ next: round === 1 ? goal : step(current, previous) }),
  });
}
