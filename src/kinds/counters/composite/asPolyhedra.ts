import { conjunctsOf, type Formula } from "../../../engine/arithmetic/formula";
import { type Bound, boundOf, formulaOfBound, sidesOf } from "../../../engine/arithmetic/polyhedra/bounds";
import { isCovered, isInside, meet } from "../../../engine/arithmetic/polyhedra/inclusion";
import { sampleOf } from "../../../engine/arithmetic/polyhedra/omegaTest";
import { Polyhedra } from "../../../engine/arithmetic/polyhedra/polyhedra";
import { EVERYTHING, type Polyhedron, type Union } from "../../../engine/arithmetic/polyhedra/polyhedron";
import { join } from "../../../engine/arithmetic/polyhedra/join";
import { areApart, envelope, tidy } from "../../../engine/arithmetic/polyhedra/simplification";
import { widenUnion } from "../../../engine/arithmetic/polyhedra/widening";
import type { Budget } from "../../../engine/base/budget";
import { drain } from "../../../engine/base/steps";
import { engineImage } from "./engineImage";
import type { Representation } from "./representation";

const keys = new WeakMap<Polyhedron, string>();

function keyOfBound(bound: Bound): string {
  if (bound.kind === "interval") return `${bound.key}:${bound.low}:${bound.high}`;
  return `${bound.key}:${bound.holds}${bound.kind === "congruence" ? `:${bound.residue}:${bound.modulus}` : ""}`;
}

function keyOfPolyhedron(polyhedron: Polyhedron): string {
  const key = keys.get(polyhedron) ?? `(${Array.from(polyhedron.values(), keyOfBound).sort().join(";")})`;
  keys.set(polyhedron, key);
  return key;
}

function sidesOfConstraint(constraint: Formula): Bound[] {
  const bound = boundOf(constraint);
  return bound === null || typeof bound === "boolean" ? [] : sidesOf(bound);
}

export function asPolyhedra(budget: Budget): Representation<Union> {
  const engine = new Polyhedra(budget);

  /** The union of two polyhedra, if it is one. */
  function asOne(a: Polyhedron, b: Polyhedron): Polyhedron | null {
    if (areApart(a, b)) return null;
    const outer = envelope(a, b, budget);
    if (isCovered(outer, [a, b], budget)) return tidy(outer, budget);
    const joint = join(a, b, budget);
    return isCovered(joint, [a, b], budget) ? joint : null;
  }

  /** Only a new polyhedron is tried for merging: the old ones have been tried with each other. */
  function withMember(members: Union, added: Polyhedron): Union {
    budget.tick();
    added = tidy(added, budget);
    if (members.some((member) => member === added || isInside(added, member, budget))) return members;
    const rest = [...members];
    for (let index = rest.length - 1; index >= 0; index--) {
      const merged = asOne(rest[index], added);
      if (!merged) continue;
      added = merged;
      rest.splice(index, 1);
      index = rest.length;
    }
    return [...rest, added];
  }

  return {
    empty: engine.empty,
    all: engine.all,
    isBounded: false,
    of(formula) {
      const bounds = conjunctsOf(formula).map(boundOf);
      if (!bounds.every((bound) => bound !== null)) return drain(engine.fromFormula(formula));
      const polyhedron = meet(EVERYTHING, bounds, budget);
      return polyhedron ? [polyhedron] : [];
    },
    union: (a, b) => (a.length === 0 ? b : b.reduce(withMember, a)),
    intersect: (a, b) => (a === engine.all || a === b ? b : b === engine.all ? a : engine.intersect(a, b)),
    difference: (a, b) => (a === b ? [] : engine.simplify(engine.subtract(a, b))),
    isEmpty: (set) => set.length === 0,
    beyond: (a, b) => a.filter((member) => !b.includes(member) && !isCovered(member, b, budget)),
    keyOf: (set) => set.map(keyOfPolyhedron).sort().join(),
    size: (set) => engine.size(set),
    image: (direction, set, relation, changed) => engineImage(engine, direction, set, relation, changed),
    sample: (set) => sampleOf(set[0], budget) ?? new Map(),
    widen(before, after, { width, thresholds }) {
      const { set, dropped } = widenUnion(
        before,
        after,
        width,
        thresholds.flatMap(sidesOfConstraint),
        budget,
      );
      return { set, dropped: dropped.map(formulaOfBound) };
    },
    toFormula: (set) => engine.toFormula(set),
  };
}
