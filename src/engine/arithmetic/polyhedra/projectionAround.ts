import type { Budget } from "../../base/budget";
import { floorDiv } from "../integers";
import type { Valuation } from "../term";
import { holdsAt, withRange, withResidue } from "./bounds";
import { Targets } from "./equalities";
import { solveFor, valueAt } from "./linear";
import { isSplit, makeMove, withoutBooleans } from "./makeMove";
import { nextMove, type Split } from "./moves";
import { type Draft, includes, namesOf, type Polyhedron, polyhedronOf } from "./polyhedron";
import { shadowOf } from "./shadows";

/** One polyhedron of the projection: that into which `member` falls. No other splinter is made. */
export function projectionAround(
  whole: Polyhedron,
  names: readonly string[],
  member: Valuation,
  budget: Budget,
): Polyhedron {
  const targets = new Targets(names, namesOf(whole));
  const point = new Map(member);
  let draft = withoutBooleans(whole, targets);
  for (let move = nextMove(draft, targets); move; move = nextMove(draft, targets)) {
    if (move.kind === "change") point.set(move.fresh, solveFor(move.equation, move.fresh, point));
    if (move.kind === "quotient")
      point.set(
        move.fresh,
        floorDiv(valueAt(move.bound.form, point) - move.bound.residue, move.bound.modulus),
      );
    const next = isSplit(move) ? caseAround(draft, move, point) : makeMove(draft, move, budget);
    if (!next) throw new Error("a point lies in neither the dark shadow nor a splinter");
    draft = next;
  }
  return draft;
}

function caseAround(polyhedron: Polyhedron, split: Split, point: Valuation): Draft | null {
  if (split.kind === "residues") {
    const { bound } = split;
    return polyhedronOf([withResidue(bound, bound.modulus, valueAt(bound.form, point), true)], polyhedron);
  }
  const dark = split.kind === "shadows" ? shadowOf(polyhedron, split.name, "dark") : null;
  if (dark && includes(dark, point)) return dark;
  const slab = split.slabs.find((slab) => holdsAt(slab, point));
  if (!slab) return null;
  const value = valueAt(slab.form, point);
  return polyhedronOf([withRange(slab, value, value)], polyhedron);
}
