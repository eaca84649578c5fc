/**
 * The composite sets of Yavuz-Kahveci and Bultan: a union of disjuncts, each a BDD over the finite
 * variables paired with a set of integers. Here the BDDs of a set are disjoint, so a disjunct is subsumed
 * or merged as soon as it is added, and two sets are compared one control region at a time.
 */
import {
  and,
  type Formula,
  freeSorts,
  isConstraint,
  junction,
  operandsOf,
  or,
  withTerm,
} from "../../../engine/arithmetic/formula";
import { linear, type Valuation } from "../../../engine/arithmetic/term";
import { foldDag } from "../../../engine/base/traverse";
import { type Bdd, FALSE, TRUE } from "../../../engine/bdd/manager";
import type { Control } from "./control";
import type { Precision, Representation, Widening } from "./representation";

export interface Disjunct<I> {
  readonly control: Bdd;
  readonly integers: I;
}

/** No disjunct is empty, no two overlap in `control`, and no two have the same key for `integers`. */
export type Composite<I> = readonly Disjunct<I>[];

export class CompositeSets<I> {
  readonly everything: Composite<I>;

  constructor(
    readonly control: Control,
    readonly integers: Representation<I>,
  ) {
    this.everything = [{ control: TRUE, integers: integers.all }];
  }

  of(formula: Formula): Composite<I> {
    const isNumeric = (part: Formula): boolean =>
      ![...freeSorts(part).keys()].some((name) => this.control.has(name));
    const partsOf = (part: Formula): readonly Formula[] => {
      if (isNumeric(part)) return [];
      if (part.kind !== "and" && part.kind !== "or") return operandsOf(part);
      return [
        ...part.operands.filter((each) => !isNumeric(each)),
        junction(part.kind, part.operands.filter(isNumeric)),
      ];
    };
    return foldDag<Formula, Composite<I>>(formula, partsOf, (part, operands) => {
      if (isNumeric(part)) return this.merged([{ control: TRUE, integers: this.integers.of(part) }]);
      if (isConstraint(part)) {
        const rest = [...part.term.coefficients].filter(([name]) => !this.control.has(name));
        return this.merged(
          Array.from(this.control.totalsOf(part.term), ([total, control]) => ({
            control,
            integers: this.integers.of(withTerm(part, linear(rest, part.term.constant + total))),
          })),
        );
      }
      const [left, right] = operands;
      if (part.kind === "and") return operands.reduce((a, b) => this.intersect(a, b));
      if (part.kind === "or") return operands.reduce((a, b) => this.union(a, b));
      if (part.kind === "not") return this.difference(this.everything, left);
      if (part.kind !== "iff") throw new Error("a finite variable stands under a quantifier");
      return this.difference(
        this.everything,
        this.union(this.difference(left, right), this.difference(right, left)),
      );
    });
  }

  union(a: Composite<I>, b: Composite<I>): Composite<I> {
    if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
    const both = this.overlay(a, b, (x, y) => this.integers.union(x, y));
    return this.merged([...this.apart(a, b), ...both, ...this.apart(b, a)]);
  }

  intersect(a: Composite<I>, b: Composite<I>): Composite<I> {
    return a === b ? a : this.merged(this.overlay(a, b, (x, y) => this.integers.intersect(x, y)));
  }

  difference(a: Composite<I>, b: Composite<I>): Composite<I> {
    return this.merged([
      ...this.apart(a, b),
      ...this.overlay(a, b, (x, y) => this.integers.difference(x, y)),
    ]);
  }

  /** What of `a` is not subsumed by `b`: it contains their difference, and is empty if that is. */
  beyond(a: Composite<I>, b: Composite<I>): Composite<I> {
    if (a === b) return [];
    return this.merged([...this.apart(a, b), ...this.overlay(a, b, (x, y) => this.integers.beyond(x, y))]);
  }

  /** Widens in each control region where `after`, which contains `before`, has grown. */
  widen(before: Composite<I>, after: Composite<I>, precision: Precision): Widening<Composite<I>> {
    const { integers } = this;
    const dropped: Formula[] = [];
    const grown = this.overlay(before, after, (old, next) => {
      if (integers.isEmpty(integers.beyond(next, old))) return old;
      const widened = integers.widen(old, next, precision);
      dropped.push(...widened.dropped);
      return widened.set;
    });
    return { set: this.merged([...grown, ...this.apart(after, before)]), dropped };
  }

  /** A member of a set that is not empty. An integer variable that is left out is 0. */
  sample([{ control, integers }]: Composite<I>): Valuation {
    return new Map([...this.integers.sample(integers), ...this.control.sample(control)]);
  }

  toFormula(set: Composite<I>): Formula | null {
    const disjuncts: Formula[] = [];
    for (const { control, integers } of set) {
      const formula = this.integers.toFormula(integers);
      if (!formula) return null;
      disjuncts.push(and([this.control.toFormula(control), formula]));
    }
    return or(disjuncts);
  }

  /** The constraints, states or nodes that hold the integers. */
  size(set: Composite<I>): number {
    return set.reduce((total, { integers }) => total + this.integers.size(integers), 0);
  }

  /** One disjunct for each control region that the two sets share. */
  private overlay(a: Composite<I>, b: Composite<I>, combine: (x: I, y: I) => I): Disjunct<I>[] {
    const { bdd } = this.control;
    bdd.budget.tick();
    return a.flatMap((x) =>
      b
        .filter((y) => bdd.intersects(x.control, y.control))
        .map((y) => ({ control: bdd.and(x.control, y.control), integers: combine(x.integers, y.integers) })),
    );
  }

  /** The part of `a` in control states where `b` has nothing. */
  private apart(a: Composite<I>, b: Composite<I>): Disjunct<I>[] {
    const { bdd } = this.control;
    const taken = bdd.orAll(b.map(({ control }) => control));
    return a.map((x) =>
      bdd.intersects(x.control, taken) ? { ...x, control: bdd.difference(x.control, taken) } : x,
    );
  }

  private merged(disjuncts: readonly Disjunct<I>[]): Composite<I> {
    const inhabited = disjuncts.filter(
      ({ control, integers }) => control !== FALSE && !this.integers.isEmpty(integers),
    );
    if (inhabited.length < 2) return inhabited;
    const byKey = new Map<string, Disjunct<I>>();
    for (const disjunct of inhabited) {
      const key = this.integers.keyOf(disjunct.integers);
      const twin = byKey.get(key);
      byKey.set(
        key,
        twin ? { ...twin, control: this.control.bdd.or(twin.control, disjunct.control) } : disjunct,
      );
    }
    return [...byKey.values()];
  }
}
