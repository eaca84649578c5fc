import type { IntegerSets } from "../../../engine/arithmetic/integerSets";
import { drain } from "../../../engine/base/steps";
import { primed } from "../model/model";
import type { Direction } from "../../../engine/systems/stateSpace";

/** `Representation.image`, for any engine of Presburger arithmetic. */
export function engineImage<I>(
  engine: IntegerSets<I>,
  direction: Direction,
  set: I,
  relation: I,
  changed: readonly string[],
): I {
  if (changed.length === 0) return engine.intersect(set, relation);
  if (direction === "forward") {
    const next = drain(engine.project(engine.intersect(set, relation), changed));
    return engine.rename(next, new Map(changed.map((name) => [primed(name), name])));
  }
  const next = engine.rename(set, new Map(changed.map((name) => [name, primed(name)])));
  return drain(engine.project(engine.intersect(next, relation), changed.map(primed)));
}
