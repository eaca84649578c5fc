/**
 * Removing equations and congruences, the first half of Pugh's Omega test. An equation with no
 * factor ±1 is brought to one by changes of variable that keep the integer points: Euclid's
 * algorithm, run on all its factors at once.
 */
import { subscripted } from "../../base/numbers";
import { abs } from "../integers";
import { type Bound, type Congruence, congruence, interval, isEquation, restated } from "./bounds";
import {
  combine,
  factorOf,
  type Linear,
  linearOf,
  nearest,
  single,
  summandsOf,
  withConstant,
} from "./linear";
import { type Draft, type Polyhedron, restrict, takeBounds } from "./polyhedron";

/** The variables to be eliminated. */
export class Targets {
  private readonly names: Set<string>;
  private count = 0;

  /** @param taken names that a new variable must not have */
  constructor(
    names: Iterable<string>,
    private readonly taken: ReadonlySet<string>,
  ) {
    this.names = new Set(names);
  }

  has(name: string): boolean {
    return this.names.has(name);
  }

  occurIn({ form }: Bound): boolean {
    return form.names.some((name) => this.names.has(name));
  }

  /** A new variable, to be eliminated as well. */
  fresh(): string {
    for (;;) {
      const name = subscripted("σ", ++this.count);
      if (this.taken.has(name)) continue;
      this.names.add(name);
      return name;
    }
  }
}

/** `equation` = 0 gives the value of `name`. A change of variable puts `fresh` in its place. */
export type Substitution = { readonly name: string; readonly equation: Linear } & (
  { readonly kind: "substitute" } | { readonly kind: "change"; readonly fresh: string }
);

/** The change of variable σ = name + Σ multiple·other. */
function changeOf(name: string, multiples: [string, bigint][], targets: Targets): Substitution {
  const fresh = targets.fresh();
  return { kind: "change", name, fresh, equation: linearOf([[name, 1n], [fresh, -1n], ...multiples]) };
}

export function planEquation(polyhedron: Polyhedron, targets: Targets): Substitution | null {
  let best: { name: string; factor: bigint; equation: Linear } | null = null;
  for (const bound of polyhedron.values()) {
    if (!isEquation(bound) || !targets.occurIn(bound)) continue;
    const equation = withConstant(bound.form, -bound.low);
    const summands = summandsOf(equation).filter(([name]) => targets.has(name));
    for (const [name, factor] of summands) {
      if (abs(factor) === 1n || summands.length === 1) return { kind: "substitute", name, equation };
      if (!best || abs(factor) < abs(best.factor)) best = { name, factor, equation };
    }
  }
  if (!best) return null;
  const { name, factor, equation } = best;
  const others = summandsOf(equation).filter(([other]) => other !== name && targets.has(other));
  return changeOf(
    name,
    others.map(([other, its]) => [other, nearest(its, factor)]),
    targets,
  );
}

/**
 * A change of variable that makes one column of factors clearly shorter, as in Gauss's reduction of
 * a lattice. A thin, slanted polyhedron with billions of splinters is thus stood upright.
 */
export function planReduction(polyhedron: Polyhedron, targets: Targets): Substitution | null {
  const products = new Map<string, Map<string, bigint>>();
  for (const { form } of polyhedron.values()) {
    const summands = summandsOf(form).filter(([name]) => targets.has(name));
    for (const [name, factor] of summands) {
      const row = products.get(name) ?? new Map<string, bigint>();
      products.set(name, row);
      for (const [other, its] of summands) row.set(other, (row.get(other) ?? 0n) + factor * its);
    }
  }
  const square = (name: string): bigint => products.get(name)?.get(name) ?? 0n;
  for (const [name, row] of products) {
    const multiples = [...row].flatMap(([other, product]): [string, bigint][] => {
      const multiple = nearest(product, square(name));
      const saved = multiple * (2n * product - multiple * square(name));
      return other !== name && 4n * saved > square(other) ? [[other, multiple]] : [];
    });
    if (multiples.length > 0) return changeOf(name, multiples, targets);
  }
  return null;
}

/** With a·x = t, the other bounds are multiplied by a, and a must divide t. */
export function substitute(draft: Draft, { name, equation }: Substitution): boolean {
  const pivot = factorOf(equation, name);
  const scale = abs(pivot);
  for (const bound of takeBounds(draft, name)) {
    const factor = factorOf(bound.form, name);
    const linear = combine(scale, bound.form, pivot < 0n ? factor : -factor, equation);
    if (!restrict(draft, restated(bound, linear, scale))) return false;
  }
  return scale === 1n || restrict(draft, congruence(equation, scale, true));
}

/** Writes t ≡ r (mod m) as t − r − m·q = 0, and its negation as 0 < t − r − m·q < m. */
export function nameQuotient(draft: Draft, bound: Congruence, quotient: string): boolean {
  const { form, modulus, residue, holds } = bound;
  const remainder = combine(1n, withConstant(form, -residue), -modulus, single(quotient));
  draft.delete(bound.key);
  return restrict(draft, holds ? interval(remainder, 0n, 0n) : interval(remainder, 1n, modulus - 1n));
}
