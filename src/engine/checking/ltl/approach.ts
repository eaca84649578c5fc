import type { StateSpace } from "../../systems/stateSpace";
import { iterate, type Checking } from "../fixpoint";
import { stride } from "../stride";

/** Whether an initial state leads to `core`. The search goes backward, and ends at the first that does. */
export function* leadsTo<S>(space: StateSpace<S>, core: S): Checking<S, boolean> {
  const isEntered = (states: S): boolean => !space.isEmpty(space.intersect(states, space.initial));
  if (space.isEmpty(core)) return false;
  const step = stride(space, "backward", space.all, "wide");
  const basin = yield* iterate(space, {
    algorithm: "existsUntil",
    heading: { title: "EF Z", operands: { hold: "true", goal: "Z" } },
    operands: { hold: space.all, goal: core },
    start: space.empty,
    advance: (current, previous, round) => ({
      next: round === 1 ? core : step(current, previous),
    }),
    enough: isEntered,
  });
  return isEntered(basin);
}
