/**
 * A quick try before the Omega test multiplies constraints or splinters: solve over the rationals,
 * and look for an integer point close by.
 */
import type { Budget } from "../../base/budget";
import type { Steps } from "../../base/steps";
import { abs } from "../integers";
import type { Interval } from "./bounds";
import { includes, type Polyhedron } from "./polyhedron";
import { Simplex } from "./simplex";

const BRANCHES = 40;

type Outcome = Map<string, bigint> | null | "unknown";

/** A point of a polyhedron that has only intervals, null if it has none, or "unknown". */
export function* tryRelaxation(polyhedron: Polyhedron, budget: Budget): Steps<Outcome, undefined> {
  const simplex = new Simplex(budget);
  const intervals = [...polyhedron.values()].filter((bound) => bound.kind === "interval");
  const impose = (margin: (bound: Interval) => bigint): boolean =>
    intervals.every((bound) => {
      const unknown = simplex.unknownOf(bound);
      if (bound.low !== null && simplex.limit(unknown, "low", bound.low + margin(bound), 0)) return false;
      return bound.high === null || !simplex.limit(unknown, "high", bound.high - margin(bound), 0);
    });

  let branches = 0;
  function* branchAndBound(): Steps<Outcome, undefined> {
    if (yield* simplex.check()) return null;
    const rounded = simplex.point();
    const split = simplex.fractional(branches);
    if (!split || includes(polyhedron, rounded)) return rounded;
    if (++branches > BRANCHES) return "unknown";
    const { mark } = simplex;
    const unknown = simplex.variable(split.name);
    for (const side of split.floor < 0n ? (["low", "high"] as const) : (["high", "low"] as const)) {
      const clash = simplex.limit(unknown, side, side === "low" ? split.floor + 1n : split.floor, 0);
      const outcome = clash ? null : yield* branchAndBound();
      simplex.undo(mark);
      if (outcome) return outcome;
    }
    return null;
  }

  if (!impose(() => 0n) || (yield* simplex.check())) return null;
  if (!simplex.fractional(0)) return simplex.point();
  // Bromberger and Weidenbach's test: the centre of a unit cube that fits inside can be rounded.
  const halfCube = ({ form }: Interval): bigint => form.factors.reduce((sum, a) => sum + abs(a), 0n) / 2n;
  const { mark } = simplex;
  if (impose(halfCube) && !(yield* simplex.check()) && includes(polyhedron, simplex.point()))
    return simplex.point();
  simplex.undo(mark);
  return yield* branchAndBound();
}
