/**
 * CTL where fixpoints may never be reached, as in the Action Language Verifier. Each subformula is computed
 * as an upper or a lower bound, and a negation asks its operand for the other one.
 *
 *                 lower bound            upper bound
 *   least (EU)    truncate               widen
 *   greatest (EG) widen the complement   truncate
 *
 * Paths are infinite, as for finite systems, and the states that have one are themselves only bounded.
 */
import type { Formula as Condition } from "../../../../engine/arithmetic/formula";
import type { Steps } from "../../../../engine/base/steps";
import { existentialDual, not } from "../../../../engine/logic/ctl";
import type { Formula } from "../../../../engine/logic/formula";
import { printFormula } from "../../../../engine/logic/print";
import type { CompositeSpace } from "../../composite/space";
import type { Outcome, CounterSearch } from "../method";
import type { Witness } from "../witness";
import { asBinary } from "../../../../engine/checking/ctl";
import { WitnessBuilder } from "./ctlWitness";
import type { Effort } from "./effort";
import { type Bound, boundGlobally, boundUntil, type Side } from "./boundedFixpoints";
import type { FactsOf } from "./facts";

export type Ctl = Formula<Condition>;

const ENDLESS: Ctl = { kind: "E", operand: { kind: "G", operand: { kind: "constant", value: true } } };

export class BoundedCtl<I> {
  private readonly exact = new Map<Ctl, Bound<I>>();
  private inexact = { upper: new Map<Ctl, Bound<I>>(), lower: new Map<Ctl, Bound<I>>() };
  private readonly rewritings = new Map<Ctl, Ctl>();

  constructor(
    private readonly space: CompositeSpace<I>,
    private effort: Effort,
    private readonly factsOf: FactsOf<I>,
  ) {}

  /** Null if the bounds that this effort gives leave the question open. Exact sets are kept for the next. */
  *check(formula: Ctl, effort: Effort): CounterSearch<Outcome | null> {
    const { space } = this;
    this.effort = effort;
    this.inexact = { upper: new Map(), lower: new Map() };
    const violation = this.endlessly(not(formula));
    const told = (bound: Bound<I>, side: string): string =>
      bound.isExact
        ? "the exact set of the states that violate it"
        : `${side} bound of the states that violate it`;

    if (!space.sets.integers.isBounded) {
      const upper = yield* this.bound(violation, "upper");
      if (space.isEmpty(space.intersect(space.initial, upper.set))) {
        const endless = yield* this.bound(ENDLESS, "upper");
        const because = space.isEmpty(space.intersect(space.initial, endless.set))
          ? "no initial state has an infinite path, so every CTL property holds"
          : `${told(upper, "an upper")} has no initial state`;
        return { verdict: true, invariant: null, because };
      }
    }
    const lower = yield* this.bound(violation, "lower");
    const failing = space.intersect(space.initial, lower.set);
    if (space.isEmpty(failing)) return null;
    const run = { start: space.sample(failing), segments: [] };
    const explain = (): Steps<Witness, undefined> =>
      new WitnessBuilder(space, this).refute(formula, run.start);
    return { verdict: false, run, explain, because: `${told(lower, "a lower")} has an initial state` };
  }

  *bound(formula: Ctl, side: Side): CounterSearch<Bound<I>> {
    const known = this.exact.get(formula) ?? this.inexact[side].get(formula);
    if (known) return known;
    const bound = yield* this.compute(formula, side);
    (bound.isExact ? this.exact : this.inexact[side]).set(formula, bound);
    return bound;
  }

  private *compute(formula: Ctl, side: Side): CounterSearch<Bound<I>> {
    const { space } = this;
    switch (formula.kind) {
      case "constant":
        return { set: formula.value ? space.all : space.empty, isExact: true };
      case "atom":
        return { set: space.intersect(space.sets.of(formula.atom), space.all), isExact: true };
      case "not": {
        const operand = yield* this.bound(formula.operand, side === "upper" ? "lower" : "upper");
        return { ...operand, set: space.complement(operand.set) };
      }
      case "and":
      case "or": {
        const operands: Bound<I>[] = [];
        for (const operand of formula.operands) operands.push(yield* this.bound(operand, side));
        const sets = operands.map(({ set }) => set);
        const set = sets.reduce((a, b) =>
          formula.kind === "and" ? space.intersect(a, b) : space.union(a, b),
        );
        return { set, isExact: operands.every(({ isExact }) => isExact) };
      }
      case "E":
        return yield* this.exists(formula, formula.operand, side);
      default:
        return yield* this.bound(this.rewriting(formula), side);
    }
  }

  /** The same node each time, so that its bounds are found again. */
  rewriting(formula: Ctl): Ctl {
    const rewriting = this.rewritings.get(formula) ?? rewritten(formula);
    this.rewritings.set(formula, rewriting);
    return rewriting;
  }

  /** That a formula holds in a state with an infinite path. */
  endlessly(formula: Ctl): Ctl {
    return { kind: "and", operands: [formula, ENDLESS] };
  }

  private *exists(formula: Ctl, path: Ctl, side: Side): CounterSearch<Bound<I>> {
    const { space } = this;
    // With numbers of a fixed width a path can be found, but never ruled out.
    const { isBounded } = space.sets.integers;
    if (isBounded && side === "upper") return { set: space.all, isExact: false };
    if ("bounds" in path && path.bounds) throw new Error("counter systems have no bounded operators");
    if (path.kind === "X") {
      const operand = yield* this.bound(this.endlessly(path.operand), side);
      return { set: space.pre(operand.set), isExact: operand.isExact && !isBounded };
    }
    const title = printFormula(formula);
    const [kind, left, right] = asBinary(path);
    const hold = yield* this.bound(kind === "U" ? left : right, side);
    const goal = kind === "U" ? yield* this.bound(this.endlessly(right), side) : null;
    const isExact = hold.isExact && (goal?.isExact ?? true) && !isBounded;
    space.budget.enter(`the states of ${title}`);
    const asked = { space, title, side, isExact, effort: this.effort, factsOf: this.factsOf };
    return yield* goal ? boundUntil(asked, hold.set, goal.set) : boundGlobally(asked, hold.set);
  }
}

/** In terms of ¬, ∧, ∨ and E. The operands stay the same nodes, so each has at most two bounds computed. */
function rewritten(formula: Ctl): Ctl {
  if (formula.kind === "A") return existentialDual(formula);
  if (formula.kind !== "implies" && formula.kind !== "iff" && formula.kind !== "xor")
    throw new Error(`${formula.kind} without a path quantifier is not CTL`);
  const left = formula.left;
  const right = formula.kind === "xor" ? not(formula.right) : formula.right;
  const forth: Ctl = { kind: "or", operands: [not(left), right] };
  if (formula.kind === "implies") return forth;
  return { kind: "and", operands: [forth, { kind: "or", operands: [left, not(right)] }] };
}
