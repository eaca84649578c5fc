/** A polyhedron is the integer points that satisfy some bounds, and a set is a union of polyhedra. */
import { addWork } from "../../base/work";
import { and, type Formula, or } from "../formula";
import { gcd, inverseModulo, mod } from "../integers";
import type { Valuation } from "../term";
import {
  type Bound,
  type Congruence,
  formulaOfBound,
  holdsAt,
  type Interval,
  isEquation,
  restated,
  sidesOf,
  strideKey,
  withRange,
  withResidue,
} from "./bounds";
import { linearOf, summandsOf } from "./linear";

/** Bounds by their keys. */
export type Polyhedron = ReadonlyMap<string, Bound>;
/** A polyhedron that is still being changed. */
export type Draft = Map<string, Bound>;
/** No member is empty. */
export type Union = readonly Polyhedron[];

export const EVERYTHING: Polyhedron = new Map();

/** Adds a bound. False if that plainly leaves no point, and the draft is then of no more use. */
export function restrict(draft: Draft, bound: Bound | boolean): boolean {
  if (typeof bound === "boolean") return bound;
  addWork(0.1);
  const known = draft.get(bound.key);
  if (bound.kind === "interval")
    return narrow(draft, known?.kind === "interval" ? overlap(known, bound) : bound);
  if (known?.kind === "truth" && bound.kind === "truth") return known.holds === bound.holds;
  if (bound.kind === "truth") return Boolean(draft.set(bound.key, bound));
  const range = draft.get(bound.formKey);
  if (range && isEquation(range)) return (mod(range.low, bound.modulus) === bound.residue) === bound.holds;
  const stride = draft.get(strideKey(bound.formKey));
  if (!bound.holds && stride?.kind === "congruence" && stride.modulus % bound.modulus === 0n)
    return stride.residue % bound.modulus !== bound.residue;
  const joint = bound.holds && stride?.kind === "congruence" ? chineseRemainder(stride, bound) : bound;
  if (!joint) return false;
  draft.set(joint.key, joint);
  return range?.kind !== "interval" || narrow(draft, range);
}

function overlap(a: Interval, b: Interval): Interval {
  return withRange(
    a,
    a.low === null || (b.low !== null && b.low > a.low) ? b.low : a.low,
    a.high === null || (b.high !== null && b.high < a.high) ? b.high : a.high,
  );
}

/** Stores an interval, with its ends moved in to values that the form's congruence allows. */
function narrow(draft: Draft, range: Interval): boolean {
  const stride = draft.get(strideKey(range.key));
  if (stride?.kind === "congruence") {
    const { low, high } = range;
    range = withRange(
      range,
      low === null ? null : low + mod(stride.residue - low, stride.modulus),
      high === null ? null : high - mod(high - stride.residue, stride.modulus),
    );
    if (isEquation(range)) draft.delete(stride.key);
  }
  draft.set(range.key, range);
  return range.low === null || range.high === null || range.low <= range.high;
}

function chineseRemainder(a: Congruence, b: Congruence): Congruence | null {
  const common = gcd(a.modulus, b.modulus);
  if ((b.residue - a.residue) % common !== 0n) return null;
  const rest = b.modulus / common;
  const steps = ((b.residue - a.residue) / common) * inverseModulo(a.modulus / common, rest);
  return withResidue(a, a.modulus * rest, a.residue + a.modulus * steps, true);
}

/** `within`, cut by more bounds. Null if it is plainly empty; one that is not null may be empty too. */
export function polyhedronOf(bounds: Iterable<Bound | boolean>, within = EVERYTHING): Draft | null {
  addWork(0.03 * within.size);
  const draft = new Map(within);
  for (const bound of bounds) if (!restrict(draft, bound)) return null;
  return draft;
}

/** Removes the bounds that mention a variable, and gives them. */
export function takeBounds(draft: Draft, name: string): Bound[] {
  addWork(0.02 * draft.size);
  const taken: Bound[] = [];
  for (const bound of draft.values()) if (bound.form.names.includes(name)) taken.push(bound);
  for (const { key } of taken) draft.delete(key);
  return taken;
}

export function includes(polyhedron: Polyhedron, point: Valuation): boolean {
  for (const bound of polyhedron.values()) if (!holdsAt(bound, point)) return false;
  return true;
}

export function namesOf(polyhedron: Polyhedron): Set<string> {
  addWork(0.05 * polyhedron.size);
  const names = new Set<string>();
  for (const { form } of polyhedron.values()) for (const name of form.names) names.add(name);
  return names;
}

/** The constraints one by one, with an equation as two inequalities: what widening keeps or drops. */
export function sidesOfAll(polyhedron: Polyhedron): Bound[] {
  addWork(0.2 * polyhedron.size);
  return [...polyhedron.values()].flatMap(sidesOf);
}

/** An equation counts once. */
export function constraintCount(polyhedron: Polyhedron): number {
  return sidesOfAll(polyhedron).length - [...polyhedron.values()].filter(isEquation).length;
}

export function renamed(polyhedron: Polyhedron, names: ReadonlyMap<string, string>): Polyhedron | null {
  return polyhedronOf(
    Array.from(polyhedron.values(), (bound) =>
      bound.form.names.some((name) => names.has(name))
        ? restated(bound, linearOf(summandsOf(bound.form).map(([name, a]) => [names.get(name) ?? name, a])))
        : bound,
    ),
  );
}

/** Groups that share no variable, and so can be solved or counted apart. */
export function independentParts<Item>(items: readonly Item[], boundOf: (item: Item) => Bound): Item[][] {
  const users = new Map<string, Item[]>();
  for (const item of items)
    for (const name of boundOf(item).form.names) if (!users.get(name)?.push(item)) users.set(name, [item]);
  const left = new Set(items);
  const parts: Item[][] = [];
  for (const first of left) {
    const part = [first];
    left.delete(first);
    for (const item of part)
      for (const name of boundOf(item).form.names) {
        for (const other of users.get(name) ?? []) if (left.delete(other)) part.push(other);
        users.delete(name);
      }
    parts.push(part);
  }
  return parts;
}

const KIND_ORDER = { truth: 0, interval: 1, congruence: 2 };

/** Booleans first, then bounds on few variables, then congruences. */
export function inReadingOrder(polyhedron: Polyhedron): Bound[] {
  return [...polyhedron.values()].sort(
    (a, b) =>
      KIND_ORDER[a.kind] - KIND_ORDER[b.kind] ||
      a.form.names.length - b.form.names.length ||
      (a.key < b.key ? -1 : 1),
  );
}

export function formulaOfUnion(union: Union): Formula {
  return or(union.map((polyhedron) => and(inReadingOrder(polyhedron).map(formulaOfBound))));
}
