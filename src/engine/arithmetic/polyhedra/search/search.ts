/**
 * Finds one polyhedron of a formula at a time, so that its disjunctions are split only as far as
 * needed. Clause learning picks bounds, the simplex rejects those with no rational solution, and
 * branching and the Omega test take turns, with growing patience, on the integers.
 */
import type { Budget } from "../../../base/budget";
import type { Steps } from "../../../base/steps";
import type { Formula, Quantified } from "../../formula";
import type { Valuation } from "../../term";
import type { Bound } from "../bounds";
import type { Polyhedron } from "../polyhedron";
import { negate } from "./clauses";
import { Gates } from "./gates";
import { checkIntegers } from "./integerCheck";

/** The formula holds wherever `bounds` do and no quantifier of `denied` has a witness, as at `point`. */
export interface Implicant {
  readonly point: Valuation;
  readonly bounds: readonly Bound[];
  readonly denied: readonly Quantified[];
}

/** What the search needs to know of the quantifiers in its formula. */
export interface Witnesses {
  /** What a witness must satisfy, with variables that occur nowhere else. */
  bodyOf(quantifier: Quantified): Formula;
  /** A polyhedron around `point` in which the quantifier has witnesses, or null if it has none there. */
  regionAround(quantifier: Quantified, point: Valuation): Steps<Polyhedron | null, undefined>;
}

const FIRST_BRANCHES = 8;
const EFFORT_PER_BRANCH = 16;

export class Search {
  private readonly gates: Gates;
  private readonly root: number;
  /** True literals that restrict the point, but are no part of an implicant. */
  private readonly conditions: number[] = [];
  /** For each quantifier, literals that say "outside a region with witnesses". */
  private readonly lemmas = new Map<Quantified, number[]>();
  private patience = FIRST_BRANCHES;

  constructor(
    formula: Formula,
    private readonly witnesses: Witnesses,
    private readonly budget: Budget,
  ) {
    this.gates = new Gates(budget);
    this.root = this.gates.ofFormula(formula);
    this.gates.clauses.add([this.root]);
  }

  confineTo(bounds: Iterable<Bound | boolean>): void {
    this.require(this.inside(bounds));
  }

  exclude(polyhedron: Polyhedron): void {
    this.require(negate(this.inside(polyhedron.values())));
  }

  /** Null if no point is left. */
  *next(): Steps<Implicant | null, undefined> {
    const { gates, budget } = this;
    for (let branches = 0; yield* gates.clauses.solve();) {
      budget.tick();
      yield;
      const split = gates.simplex.fractional(branches);
      if (split && branches++ < this.patience) {
        gates.branch(split.name, split.floor);
        continue;
      }
      branches = 0;
      const seen = new Set<number>();
      const { bounds, unopened, denied } = gates.justify([this.root], seen);
      for (const quantifier of unopened) gates.open(quantifier, this.witnesses.bodyOf(quantifier));
      if (unopened.length > 0) continue;

      const lemmas = denied.flatMap((quantifier) => this.lemmas.get(quantifier) ?? []);
      const chosen = [...bounds, ...gates.justify([...this.conditions, ...lemmas], seen).bounds];
      const verdict = split
        ? yield* checkIntegers(chosen, this.patience * EFFORT_PER_BRANCH, budget)
        : { kind: "point" as const, point: this.simplexPoint(chosen.map(({ bound }) => bound)) };
      if (verdict.kind === "unknown") this.patience *= 2;
      else if (verdict.kind === "clash") gates.clauses.add(verdict.literals.map(negate));
      else if (yield* this.confirm(denied, verdict.point))
        return { point: verdict.point, bounds: bounds.map(({ bound }) => bound), denied };
    }
    return null;
  }

  /** Whether none of the quantifiers has a witness at `point`. Where one has, the search learns the region. */
  private *confirm(denied: readonly Quantified[], point: Valuation): Steps<boolean, undefined> {
    let confirmed = true;
    for (const quantifier of denied) {
      const region = yield* this.witnesses.regionAround(quantifier, point);
      if (!region) continue;
      const outside = negate(this.inside(region.values()));
      this.gates.clauses.add([outside, this.gates.witnessOf(quantifier)]);
      if (!this.lemmas.get(quantifier)?.push(outside)) this.lemmas.set(quantifier, [outside]);
      confirmed = false;
    }
    return confirmed;
  }

  private simplexPoint(bounds: readonly Bound[]): Valuation {
    const point = this.gates.simplex.point();
    for (const bound of bounds)
      if (bound.kind === "truth") point.set(bound.form.names[0], BigInt(bound.holds));
    return point;
  }

  private inside(bounds: Iterable<Bound | boolean>): number {
    return this.gates.and(Array.from(bounds, (bound) => this.gates.ofBound(bound)));
  }

  private require(literal: number): void {
    this.conditions.push(literal);
    this.gates.clauses.add([literal]);
  }
}
