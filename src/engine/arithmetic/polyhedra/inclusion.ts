/** Comparing and subtracting polyhedra. A known point settles most questions before the Omega test is asked. */
import type { Budget } from "../../base/budget";
import { addWork } from "../../base/work";
import { type Bound, holdsAt, opposite, sidesOf } from "./bounds";
import { sampleOf } from "./omegaTest";
import { includes, type Polyhedron, polyhedronOf, sidesOfAll, type Union } from "./polyhedron";

/** The part of a polyhedron within more bounds, or null if it has no point there. */
export function meet(
  polyhedron: Polyhedron,
  bounds: Iterable<Bound | boolean>,
  budget: Budget,
): Polyhedron | null {
  const part = polyhedronOf(bounds, polyhedron);
  return part && sampleOf(part, budget) ? part : null;
}

/** Whether a parallel bound of the polyhedron is at least as tight. */
function states(polyhedron: Polyhedron, bound: Bound): boolean {
  const own = polyhedron.get(bound.key);
  if (own === bound) return true;
  if (own?.kind !== "interval" || bound.kind !== "interval") return false;
  return (
    (bound.low === null || (own.low !== null && own.low >= bound.low)) &&
    (bound.high === null || (own.high !== null && own.high <= bound.high))
  );
}

/** Whether every point of a polyhedron satisfies a bound. */
export function entails(polyhedron: Polyhedron, bound: Bound, budget: Budget): boolean {
  if (states(polyhedron, bound)) return true;
  const sample = sampleOf(polyhedron, budget);
  if (!sample) return true;
  return (
    holdsAt(bound, sample) &&
    sidesOf(bound).every((side) => states(polyhedron, side) || !meet(polyhedron, [opposite(side)], budget))
  );
}

export function isInside(inner: Polyhedron, outer: Polyhedron, budget: Budget): boolean {
  const sample = sampleOf(inner, budget);
  if (!sample) return true;
  return includes(outer, sample) && [...outer.values()].every((bound) => entails(inner, bound, budget));
}

/** The points of `whole` outside `hole`, as disjoint polyhedra. */
export function outside(whole: Polyhedron, hole: Polyhedron, budget: Budget): Polyhedron[] {
  if (!meet(whole, hole.values(), budget)) return [whole];
  const pieces: Polyhedron[] = [];
  let rest = whole;
  for (const side of sidesOfAll(hole)) {
    const piece = states(rest, side) ? null : meet(rest, [opposite(side)], budget);
    if (!piece) continue;
    pieces.push(piece);
    rest = polyhedronOf([side], rest) ?? rest;
  }
  return pieces;
}

/** Whether a union has every point of a polyhedron. It splits only by members that hold a point still in doubt. */
export function isCovered(polyhedron: Polyhedron, union: Union, budget: Budget): boolean {
  const doubtful = [polyhedron];
  for (let piece = doubtful.pop(); piece; piece = doubtful.pop()) {
    budget.tick();
    const sample = sampleOf(piece, budget);
    if (!sample) continue;
    addWork(0.1 * union.length);
    const holders = union.filter((member) => includes(member, sample));
    if (holders.length === 0) return false;
    const whole = piece;
    if (holders.length > 1 && holders.some((holder) => isInside(whole, holder, budget))) continue;
    for (const rest of outside(piece, holders[0], budget)) doubtful.push(rest);
  }
  return true;
}
