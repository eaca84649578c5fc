/**
 * One path that shows why a CTL formula is false. It follows the formula from the outside in for as
 * long as the reason is that some path exists, and stops where the reason is about all paths.
 */
import { drain } from "../base/steps";
import type { Quantified } from "../logic/ctl";
import type { Formula } from "../logic/formula";
import { asBinary, type CtlChecker } from "./ctl";
import { fairLasso, tighten } from "./lasso";
import { finitePath, prepend, promisedPath, type Path, type Search } from "./paths";

/** The walk for a bounded operator stops here, however wide its window. */
const MAX_BOUNDED_STEPS = 10_000;

interface Literal<A> {
  readonly formula: Formula<A>;
  readonly value: boolean;
}

/** What the path says of one of its states, for a replay to check. */
export interface Claim<S, A> extends Literal<A> {
  readonly state: S;
}

export interface Counterexample<S, A> {
  readonly path: Path<S>;
  readonly claims: readonly Claim<S, A>[];
}

/** The checker must have checked the formula, and found it false in the fair states `violating`. */
export function* counterexample<S, A>(
  checker: CtlChecker<S, A>,
  formula: Formula<A>,
  violating: S,
): Search<Counterexample<S, A>> {
  const explainer = new Explainer(checker);
  const path = yield* explainer.explain({ formula, value: false }, violating);
  return { path: tighten(checker.space, path), claims: explainer.claims };
}

class Explainer<S, A> {
  readonly claims: Claim<S, A>[] = [];

  constructor(private readonly checker: CtlChecker<S, A>) {}

  /** A path from one of the states `from`, which are fair and all give the formula that value. */
  *explain(literal: Literal<A>, from: S): Search<Path<S>> {
    const path = this.needsPath(literal) ? yield* this.follow(literal, from) : this.stopIn(from);
    this.claims.push({ ...literal, state: path.visits[0].state });
    return path;
  }

  private *follow({ formula, value }: Literal<A>, from: S): Search<Path<S>> {
    const { space } = this.checker;
    if (formula.kind === "E") return yield* this.witness(formula, from);
    // Some part that has its value in `from` is a reason; in a conjunction, every part is.
    for (const part of this.partsOf({ formula, value })) {
      const states = this.statesOf(part.formula);
      const agreeing = part.value ? space.intersect(from, states) : space.difference(from, states);
      if (this.needsPath(part) && !space.isEmpty(agreeing)) return yield* this.explain(part, agreeing);
    }
    return this.stopIn(from);
  }

  /** The operands, each with the value under which it supports the whole. */
  private partsOf({ formula, value }: Literal<A>): Literal<A>[] {
    switch (formula.kind) {
      case "not":
        return [{ formula: formula.operand, value: !value }];
      case "and":
      case "or":
        return formula.operands.map((operand) => ({ formula: operand, value }));
      case "implies":
        return [
          { formula: formula.right, value },
          { formula: formula.left, value: !value },
        ];
      case "iff":
      case "xor":
        return [formula.left, formula.right].flatMap((side) => [
          { formula: side, value: true },
          { formula: side, value: false },
        ]);
      case "A":
        return [{ formula: this.checker.dualOf(formula), value }];
      default:
        return [];
    }
  }

  private needsPath(literal: Literal<A>): boolean {
    const { kind } = literal.formula;
    if (kind === "E" || kind === "A") return literal.value === (kind === "E");
    if (kind === "iff" || kind === "xor") return true;
    return this.partsOf(literal).some((part) => this.needsPath(part));
  }

  private *witness(formula: Quantified<A>, from: S): Search<Path<S>> {
    const { space } = this.checker;
    const path = formula.operand;
    const fairly = (operand: Formula<A>): S =>
      space.intersect(this.statesOf(operand), drain(this.checker.fair()));
    if (path.kind === "X") {
      const state = space.pick(from);
      const next = space.pick(space.intersect(space.post(state), fairly(path.operand)));
      return yield* this.thenExplain([state, next], path.operand);
    }
    const [, left, right] = asBinary(path);
    if (this.checker.boundedPathOf(formula)) return yield* this.boundedWitness(formula, from);
    if (path.kind === "G") {
      const lasso = yield* fairLasso(space, from, this.statesOf(formula));
      for (const { state } of lasso.visits) this.claims.push({ formula: right, value: true, state });
      return lasso;
    }
    const states = yield* promisedPath(space, from, fairly(right), this.statesOf(left));
    for (const state of states.slice(0, -1)) this.claims.push({ formula: left, value: true, state });
    return yield* this.thenExplain(states, right);
  }

  private *boundedWitness(formula: Quantified<A>, from: S): Search<Path<S>> {
    const { space } = this.checker;
    const bounded = this.checker.boundedPathOf(formula);
    if (!bounded) return this.stopIn(from);
    const { kind, bounds, layers } = bounded;
    const [, left, right] = asBinary(formula.operand);
    const states = [space.pick(from)];
    for (let position = 0; position < MAX_BOUNDED_STEPS; position++) {
      const state = states[position];
      const inWindow = position >= bounds.low;
      if (kind === "U" && inWindow && space.subset(state, bounded.right)) {
        return yield* this.thenExplain(states, right);
      }
      if (kind === "U" || inWindow)
        this.claims.push({ formula: kind === "U" ? left : right, value: true, state });
      if (kind === "V" && space.subset(state, bounded.left)) return yield* this.thenExplain(states, left);
      if (position === bounds.high) break;
      states.push(space.pick(space.intersect(space.post(state), layers(position + 1))));
      yield;
    }
    return finitePath(states);
  }

  private *thenExplain(lead: S[], formula: Formula<A>): Search<Path<S>> {
    return prepend(lead, yield* this.explain({ formula, value: true }, lead[lead.length - 1]));
  }

  private stopIn(states: S): Path<S> {
    return finitePath([this.checker.space.pick(states)]);
  }

  private statesOf(formula: Formula<A>): S {
    return drain(this.checker.satisfying(formula));
  }
}
