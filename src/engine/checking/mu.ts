/**
 * The modal μ-calculus by plain nested iteration, as in lecture notes: an inner fixpoint starts
 * afresh in each round of an outer one whose variable it reads, and closed parts are found once.
 *
 * It speaks of the transitions as they are. Fairness is not built in, since a formula can say it,
 * and in a state without a successor `EX` is false and `AX` is true.
 */
import { listing } from "../base/listing";
import type { Quantified } from "../logic/ctl";
import { subformulasOf, type Formula } from "../logic/formula";
import { freeVariables, type Binder } from "../logic/mu";
import { printFormula } from "../logic/print";
import type { StateSpace } from "../systems/stateSpace";
import type { CtlVerdict } from "./ctl";
import type { Checking } from "./fixpoint";
import { describeBinder, type Described, kleene } from "./kleene";
import { atomCaption, connectiveCaption, isConnective, nextCaption, temporalCaption } from "./subformulas";
import { type Judgement, verdictCaption } from "./verdictCaption";

const step = listing("mu", {
  each: ["for each closed subformula, inside out"],
  atom: ["  atom: read off the values", atomCaption],
  connective: ["  ¬ ∧ ∨ →: set operations", connectiveCaption],
  next: ["  EX, AX: one preimage", nextCaption],
  temporal: ["  μ, ν: by iteration", temporalCaption],
  verdict: ["return initial ⊆ result", (verdict: Judgement) => verdictCaption(verdict, "initial state")],
});

type Environment<S> = ReadonlyMap<string, S>;

/** It remembers the states of closed formulas until the caller releases its mark. */
export class MuChecker<S, A> {
  private readonly known = new Map<Formula<A>, S>();
  private readonly descriptions = new Map<Formula<A>, Described>();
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
    yield step.verdict({ text, holds, sets: { current, judged, violating } });
    return { holds, judged, violating };
  }

  /** The states of a closed formula. */
  *satisfying(formula: Formula<A>): Checking<S> {
    const known = this.known.get(formula);
    if (known !== undefined) return known;
    yield* this.prepare(formula);
    const current = yield* this.compute(formula, new Map());
    this.known.set(formula, current);
    const { kind, span } = formula;
    if (kind === "constant") return current;
    const facts = { text: printFormula(formula), span, sets: { current } };
    const isNext = (formula.kind === "A" || formula.kind === "E") && formula.operand.kind === "X";
    if (kind === "atom") yield step.atom(facts);
    else if (isConnective(kind)) yield step.connective({ ...facts, connective: kind });
    else if (isNext) yield step.next(facts);
    else yield step.temporal(facts);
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
        if (formula.operand.kind !== "X") return yield* this.fixpoint(formula, environment);
        const states = yield* this.compute(formula.operand.operand, environment);
        return formula.kind === "E"
          ? space.pre(states)
          : space.complement(space.pre(space.complement(states)));
      }
      default:
        throw new Error(`${formula.kind} without a path quantifier is not of the μ-calculus`);
    }
  }

  private fixpoint(formula: Binder<A> | Quantified<A>, environment: Environment<S>): Checking<S> {
    const binder = "variable" in formula ? formula : equationOf(formula);
    const described = this.descriptions.get(formula) ?? describeBinder(binder);
    this.descriptions.set(formula, described);
    return kleene(this.space, described, (z) =>
      this.compute(binder.operand, new Map(environment).set(binder.variable, z)),
    );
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
