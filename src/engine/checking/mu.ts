/**
 * The modal μ-calculus by plain nested iteration, as in lecture notes: an inner fixpoint starts
 * afresh in each round of an outer one whose variable it reads, and closed parts are found once.
 *
 * It speaks of the transitions as they are. Fairness is not built in, since a formula can say it,
 * and in a state without a successor `EX` is false and `AX` is true.
 */
import type { Quantified } from "../logic/ctl";
import { subformulasOf, type Formula } from "../logic/formula";
import { freeVariables, type Binder } from "../logic/mu";
import { printFormula } from "../logic/print";
import type { StateSpace } from "../systems/stateSpace";
import type { CtlVerdict } from "./ctl";
import { iterate, type Checking } from "./fixpoint";
import type { SubformulaStep } from "./stepTypes";

type Environment<S> = ReadonlyMap<string, S>;

/** It remembers the states of closed formulas until the caller releases its mark. */
export class MuChecker<S, A> {
  private readonly known = new Map<Formula<A>, S>();
  private readonly free = new Map<Formula<A>, ReadonlySet<string>>();

  constructor(
    readonly space: StateSpace<S>,
    private readonly statesOfAtom: (atom: A) => S,
  ) {}

  /** All the initial states are judged. */
  *check(formula: Formula<A>): Checking<S, CtlVerdict<S>> {
    const current = yield* this.satisfying(formula);
    const judged = this.space.initial;
    const violating = this.space.difference(judged, current);
    const holds = this.space.isEmpty(violating);
    const text = printFormula(formula);
    yield { algorithm: "ctl", line: "verdict", text, holds, sets: { current, judged, violating } };
    return { holds, judged, violating };
  }

  /** The states of a closed formula. */
  *satisfying(formula: Formula<A>): Checking<S> {
    const known = this.known.get(formula);
    if (known !== undefined) return known;
    yield* this.prepare(formula);
    const current = yield* this.compute(formula, new Map());
    this.known.set(formula, current);
    if (formula.kind !== "constant") {
      const { span } = formula;
      yield { algorithm: "ctl", line: lineOf(formula), text: printFormula(formula), span, sets: { current } };
    }
    return current;
  }

  /** Finds the closed parts before any iteration starts, whose rounds would release them. */
  private *prepare(formula: Formula<A>): Checking<S, void> {
    const isQuantified = formula.kind === "A" || formula.kind === "E";
    for (const operand of subformulasOf(isQuantified ? formula.operand : formula)) {
      if (freeVariables(operand, this.free).size === 0) yield* this.satisfying(operand);
      else yield* this.prepare(operand);
    }
  }

  private *compute(formula: Formula<A>, environment: Environment<S>): Checking<S> {
    const { space } = this;
    const known = this.known.get(formula);
    if (known !== undefined) return known;
    switch (formula.kind) {
      case "constant":
        return formula.value ? space.all : space.empty;
      case "atom":
        return space.intersect(space.all, this.statesOfAtom(formula.atom));
      case "variable": {
        const states = environment.get(formula.name);
        if (states === undefined) throw new Error(`${formula.name} is not bound`);
        return states;
      }
      case "not":
        return space.complement(yield* this.compute(formula.operand, environment));
      case "and":
      case "or": {
        let result = formula.kind === "and" ? space.all : space.empty;
        for (const operand of formula.operands) {
          const states = yield* this.compute(operand, environment);
          result = formula.kind === "and" ? space.intersect(result, states) : space.union(result, states);
        }
        return result;
      }
      case "implies":
      case "iff":
      case "xor": {
        const left = yield* this.compute(formula.left, environment);
        const right = yield* this.compute(formula.right, environment);
        const leftOnly = space.difference(left, right);
        if (formula.kind === "implies") return space.complement(leftOnly);
        const differ = space.union(leftOnly, space.difference(right, left));
        return formula.kind === "xor" ? differ : space.complement(differ);
      }
      case "mu":
      case "nu":
        return yield* this.fixpoint(formula, environment);
      case "A":
      case "E": {
        if (formula.operand.kind !== "X") return yield* this.fixpoint(equationOf(formula), environment);
        const states = yield* this.compute(formula.operand.operand, environment);
        return formula.kind === "E"
          ? space.pre(states)
          : space.complement(space.pre(space.complement(states)));
      }
      default:
        throw new Error(`${formula.kind} without a path quantifier is not of the μ-calculus`);
    }
  }

  private fixpoint(binder: Binder<A>, environment: Environment<S>): Checking<S> {
    const { kind, variable, operand: body } = binder;
    return iterate(this.space, {
      algorithm: kind === "mu" ? "least" : "greatest",
      heading: { title: printFormula(binder), operands: { variable, body: printFormula(body) } },
      operands: {},
      start: kind === "mu" ? this.space.empty : this.space.all,
      advance: (current) => this.compute(body, new Map(environment).set(variable, current)),
    });
  }
}

/** The fixpoint that a CTL operator abbreviates: `AG p` is `νZ. p ∧ AX Z`. */
export function equationOf<A>({ kind, operand: path, span }: Quantified<A>): Binder<A> {
  const taken = freeVariables(path);
  let variable = "Z";
  while (taken.has(variable)) variable += "′";
  const step: Formula<A> = { kind, operand: { kind: "X", operand: { kind: "variable", name: variable } } };
  const join = (junction: "and" | "or", ...operands: Formula<A>[]): Formula<A> => ({
    kind: junction,
    operands,
  });
  if (path.kind === "G") return { kind: "nu", variable, operand: join("and", path.operand, step), span };
  if (path.kind === "F") return { kind: "mu", variable, operand: join("or", path.operand, step), span };
  if (path.kind !== "U") throw new Error(`${kind} over ${path.kind} is not a fixpoint`);
  return { kind: "mu", variable, operand: join("or", path.right, join("and", path.left, step)), span };
}

function lineOf<A>(formula: Formula<A>): SubformulaStep<unknown>["line"] {
  if (formula.kind === "A" || formula.kind === "E") return formula.operand.kind === "X" ? "next" : "temporal";
  if (formula.kind === "mu" || formula.kind === "nu") return "temporal";
  return formula.kind as SubformulaStep<unknown>["line"];
}
