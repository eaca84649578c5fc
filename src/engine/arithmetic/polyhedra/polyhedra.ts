import type { Budget } from "../../base/budget";
import { drain } from "../../base/steps";
import { firstMembers } from "../enumeration";
import type { Formula, Variable } from "../formula";
import type { IntegerSets } from "../integerSets";
import type { Valuation } from "../term";
import { countPoints } from "./counting";
import { isCovered, meet, outside } from "./inclusion";
import { sampleOf } from "./omegaTest";
import { constraintCount, EVERYTHING, formulaOfUnion, includes, renamed, type Union } from "./polyhedron";
import { projection, type Setting } from "./projection";
import { Quantifiers } from "./search/quantifiers";
import { absorb, simplified, tidy } from "./simplification";
import type { Eliminating } from "./stepTypes";

/**
 * Sets of integers as unions of polyhedra. A set is the array of its disjuncts, none of them empty or
 * inside another. `fromFormula`, `complement` and `simplify` also merge disjuncts; the other
 * operations leave that to the caller, since it costs more than they do.
 */
export class Polyhedra implements IntegerSets<Union> {
  readonly domain = "integers";
  readonly empty: Union = [];
  readonly all: Union = [EVERYTHING];
  private readonly setting: Setting;

  constructor(
    readonly budget: Budget,
    { watched = false }: { readonly watched?: boolean } = {},
  ) {
    this.setting = { budget, watched };
  }

  *fromFormula(formula: Formula): Eliminating<Union> {
    return yield* simplified(yield* new Quantifiers(formula, this.setting).cover(formula), this.budget);
  }

  /** A formula with no quantifier. */
  toFormula(set: Union): Formula {
    return formulaOfUnion(set);
  }

  simplify(set: Union): Union {
    return drain(simplified(set, this.budget));
  }

  union(a: Union, b: Union): Union {
    return absorb(a, b, this.budget);
  }

  intersect(a: Union, b: Union): Union {
    const parts = a.flatMap((left) => b.flatMap((right) => meet(left, right.values(), this.budget) ?? []));
    return absorb([], parts, this.budget);
  }

  subtract(a: Union, b: Union): Union {
    const { budget } = this;
    return b.reduce<Union>((rest, hole) => {
      const pieces = rest.flatMap((whole) => outside(whole, hole, budget));
      return absorb(
        [],
        pieces.map((piece) => tidy(piece, budget)),
        budget,
      );
    }, a);
  }

  complement(set: Union): Union {
    return this.simplify(this.subtract(this.all, set));
  }

  *project(set: Union, names: readonly string[]): Eliminating<Union> {
    let result = this.empty;
    for (const member of set) result = this.union(result, yield* projection(member, names, this.setting));
    return result;
  }

  rename(set: Union, names: ReadonlyMap<string, string>): Union {
    return set.flatMap((member) => renamed(member, names) ?? []);
  }

  isEmpty(set: Union): boolean {
    return set.length === 0;
  }

  subset(a: Union, b: Union): boolean {
    return a.every((member) => b.includes(member) || isCovered(member, b, this.budget));
  }

  contains(set: Union, point: Valuation): boolean {
    return set.some((member) => includes(member, point));
  }

  sample(set: Union, variables: readonly Variable[]): Valuation | null {
    const point = set.length > 0 ? sampleOf(set[0], this.budget) : null;
    return point && new Map(variables.map(({ name }) => [name, point.get(name) ?? 0n]));
  }

  least(set: Union, variables: readonly Variable[]): Valuation | null {
    return this.list(set, variables, 1)[0] ?? null;
  }

  list(set: Union, variables: readonly Variable[], limit: number): Valuation[] {
    return firstMembers(this, set, variables, limit);
  }

  count(set: Union, variables: readonly Variable[]): bigint | "infinite" {
    return countPoints(set, variables, this.budget);
  }

  size(set: Union): number {
    return set.reduce((total, member) => total + constraintCount(member), 0);
  }
}
