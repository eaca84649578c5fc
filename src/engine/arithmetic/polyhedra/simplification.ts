/** Fewer constraints and fewer polyhedra for the same integer points. A union has no canonical form. */
import type { Budget } from "../../base/budget";
import type { Steps } from "../../base/steps";
import { type Bound, isEquation, opposite, sidesOf, withRange } from "./bounds";
import { substitute } from "./equalities";
import { entails, isCovered, isInside, meet, outside } from "./inclusion";
import { valueAt, withConstant } from "./linear";
import { sampleOf } from "./omegaTest";
import {
  constraintCount,
  inReadingOrder,
  type Polyhedron,
  polyhedronOf,
  restrict,
  sidesOfAll,
  type Union,
} from "./polyhedron";

const tidied = new WeakSet<Polyhedron>();

/** With hidden equations made plain, and no bound that the others imply. An empty polyhedron stays as it is. */
export function tidy(polyhedron: Polyhedron, budget: Budget): Polyhedron {
  if (tidied.has(polyhedron) || !sampleOf(polyhedron, budget)) return polyhedron;
  const draft = new Map(withValuesPutIn(withEquations(polyhedron, budget)));
  for (const bound of inReadingOrder(draft).reverse()) {
    if (bound.kind === "truth") continue;
    draft.delete(bound.key);
    const isNeeded = (side: Bound): boolean =>
      isAlone(side, draft) || meet(draft, [opposite(side)], budget) !== null;
    const sides = sidesOf(bound);
    const needed = isEquation(bound) && sides.some(isNeeded) ? sides : sides.filter(isNeeded);
    if (needed.length > 0) draft.set(bound.key, needed.length === sides.length ? bound : needed[0]);
  }
  tidied.add(draft);
  return draft;
}

/** Whether some variable can move across `side` with none of `others` in its way. */
function isAlone(side: Bound, others: Polyhedron): boolean {
  if (side.kind !== "interval") return false;
  return side.form.names.some((name, index) => {
    const stopsRise = side.form.factors[index] > 0n === (side.high !== null);
    for (const other of others.values()) {
      const at = other.form.names.indexOf(name);
      if (at < 0 || other.kind !== "interval") continue;
      if ((other.form.factors[at] > 0n === stopsRise ? other.high : other.low) !== null) return false;
    }
    return true;
  });
}

function withEquations(polyhedron: Polyhedron, budget: Budget): Polyhedron {
  const sample = sampleOf(polyhedron, budget);
  const draft = new Map(polyhedron);
  for (const bound of polyhedron.values()) {
    if (!sample || bound.kind !== "interval" || isEquation(bound)) continue;
    const value = valueAt(bound.form, sample);
    if (value !== bound.low && value !== bound.high) continue;
    const facing = value === bound.low ? withRange(bound, null, value) : withRange(bound, value, null);
    if (!isAlone(facing, polyhedron) && entails(polyhedron, facing, budget)) restrict(draft, facing);
  }
  return draft;
}

/** Where x = 3, no other bound need mention x. */
function withValuesPutIn(polyhedron: Polyhedron): Polyhedron {
  const draft = new Map(polyhedron);
  const values: Bound[] = [];
  for (let before = -1; before < values.length;) {
    before = values.length;
    for (const bound of draft.values()) {
      if (!isEquation(bound) || bound.form.names.length > 1) continue;
      const equation = withConstant(bound.form, -bound.low);
      substitute(draft, { kind: "substitute", name: bound.form.names[0], equation });
      values.push(bound);
    }
  }
  return polyhedronOf(values, draft) ?? polyhedron;
}

/** A union with more polyhedra, without any that lies inside another. */
export function absorb(union: Union, added: Iterable<Polyhedron>, budget: Budget): Union {
  let members = union;
  for (const polyhedron of added) {
    budget.tick();
    if (members.some((member) => isInside(polyhedron, member, budget))) continue;
    members = [...members.filter((member) => !isInside(member, polyhedron, budget)), polyhedron];
    if (members.length > budget.limits.nodes) throw budget.exceeded("nodes");
  }
  return members;
}

/** The constraints of either polyhedron that hold of both. */
export function envelope(a: Polyhedron, b: Polyhedron, budget: Budget): Polyhedron {
  const shared = (own: Polyhedron, other: Polyhedron): Bound[] =>
    sidesOfAll(own).filter((side) => entails(other, side, budget));
  return polyhedronOf([...shared(a, b), ...shared(b, a)]) ?? a;
}

/** Parallel bounds leave a gap between the two, or they differ in two Booleans. */
export function areApart(a: Polyhedron, b: Polyhedron): boolean {
  let flips = 0;
  for (const own of a.values()) {
    const other = b.get(own.key);
    if (own.kind === "truth" && other?.kind === "truth" && own.holds !== other.holds && ++flips > 1)
      return true;
    if (own.kind !== "interval" || other?.kind !== "interval") continue;
    if (own.high !== null && other.low !== null && own.high + 1n < other.low) return true;
    if (other.high !== null && own.low !== null && other.high + 1n < own.low) return true;
  }
  return false;
}

function hasStride(polyhedron: Polyhedron): boolean {
  return [...polyhedron.values()].some((bound) => bound.kind === "congruence" && bound.holds);
}

/**
 * Tidies each polyhedron, replaces two by their envelope wherever that adds no point to the union,
 * and drops those that the rest cover.
 */
export function* simplified(union: Union, budget: Budget): Steps<Union, undefined> {
  let members: Union = [];
  for (const polyhedron of union) {
    let grown = tidy(polyhedron, budget);
    if (members.some((member) => isInside(grown, member, budget))) continue;
    for (let index = 0; index < members.length; index++) {
      const other = members[index];
      // A gap may be one that a congruence steps over. That is worth a try only for short polyhedra.
      const mayStride = grown.size + other.size <= 4 && [grown, other].some(hasStride);
      if (!mayStride && areApart(grown, other)) continue;
      yield;
      const joint = envelope(grown, other, budget);
      if (!isCovered(joint, union, budget)) continue;
      grown = tidy(joint, budget);
      members = members.filter((member) => member !== other);
      index = -1;
    }
    members = absorb(members, [grown], budget);
  }
  for (const member of members.length > 2 ? members : []) {
    const others = members.filter((other) => other !== member);
    if (isCovered(member, others, budget)) members = others;
    yield;
  }
  return trimmed(members, budget);
}

/**
 * A splinter often pokes out of the dark shadow by one point, which is shorter to state than the
 * splinter: 5 ≤ x ≤ 27 ∨ x = 3, and not 5 ≤ x ≤ 27 ∨ (3 ≤ x ≤ 15 ∧ x ≡ 0 (mod 3)).
 */
function trimmed(union: Union, budget: Budget): Union {
  const solid = union.filter((member) => !hasStride(member));
  return union.map((member) =>
    (hasStride(member) ? solid : []).reduce((rest, other) => {
      const pieces = outside(rest, other, budget).map((piece) => tidy(piece, budget));
      return pieces.length === 1 && constraintCount(pieces[0]) < constraintCount(rest) ? pieces[0] : rest;
    }, member),
  );
}
