import type { Direction, Leap, StateSpace } from "../systems/stateSpace";

/**
 * How a search within a set gets from one iterate to the next: by the image of the states that came in
 * last, or where the space can leap, by leaping. A leap goes deep before it goes wide, so a "wide" search,
 * which looks for a state that may be near its start, takes an image between any two leaps.
 */
export function stride<S>(
  space: StateSpace<S>,
  direction: Direction,
  within: S,
  search?: "wide",
): (current: S, previous: S) => S {
  if (space.stride) return space.stride(direction, within);
  const widen = (current: S, from: S): S => {
    const image = direction === "forward" ? space.post(from) : space.pre(from);
    return space.union(current, space.intersect(within, image));
  };
  const leap = space.shortcuts?.leap(direction, within);
  if (!leap) return (current, previous) => widen(current, space.difference(current, previous));

  let closure: ReturnType<Leap<S>>["closure"] = "partial";
  return (current) => {
    if (closure === "whole") return current;
    const takesImage = closure === "local" || search === "wide";
    const start = takesImage ? widen(current, current) : current;
    if (takesImage && space.equal(start, current)) return current;
    for (;;) {
      const outcome = leap(start);
      closure = outcome.closure;
      if (closure === "whole" || !space.equal(outcome.reached, current)) return outcome.reached;
      if (closure === "local") return widen(current, current);
    }
  };
}
