import type { Direction, Saturation, StateSpace } from "../systems/stateSpace";

/**
 * How a search within a set gets from one iterate to the next: by the image of its frontier, the states that
 * came in last, or by saturation where the space offers that. Saturation goes deep before it goes wide, so a
 * "wide" search, which looks for a state that may be near its start, also takes an image in every round.
 */
export function frontierStep<S>(
  space: StateSpace<S>,
  direction: Direction,
  within: S,
  search?: "wide",
): (current: S, previous: S) => S {
  if (space.frontierStep) return space.frontierStep(direction, within);
  const addImage = (current: S, from: S): S => {
    const image = direction === "forward" ? space.post(from) : space.pre(from);
    return space.union(current, space.intersect(within, image));
  };
  const saturate = space.shortcuts?.saturation(direction, within);
  if (!saturate) return (current, previous) => addImage(current, space.difference(current, previous));

  let closure: ReturnType<Saturation<S>>["closure"] = "partial";
  return (current) => {
    if (closure === "whole") return current;
    const takesImage = closure === "local" || search === "wide";
    const start = takesImage ? addImage(current, current) : current;
    if (takesImage && space.equal(start, current)) return current;
    for (;;) {
      const outcome = saturate(start);
      closure = outcome.closure;
      if (closure === "whole" || !space.equal(outcome.reached, current)) return outcome.reached;
      if (closure === "local") return addImage(current, current);
    }
  };
}
