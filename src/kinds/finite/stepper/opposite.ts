import { type Checking, iterate } from "../../../engine/checking/fixpoint";
import type { StateSpace } from "../../../engine/systems/stateSpace";

/**
 * An equation iterated from the wrong end, to show why the end matters. That of E[hold U goal], from
 * everything, gives the weak until. That of EG hold, which has no goal, gives nothing from nothing.
 */
export function fromOppositeEnd<S>(space: StateSpace<S>, hold: S, goal: S | null): Checking<S> {
  return iterate(space, {
    algorithm: goal === null ? "least" : "greatest",
    heading: { title: "the other fixpoint", operands: { variable: "Z" } },
    operands: {},
    start: goal === null ? space.empty : space.all,
    advance: (current) => ({
      next: space.union(goal ?? space.empty, space.intersect(hold, space.pre(current))),
    }),
  });
}
