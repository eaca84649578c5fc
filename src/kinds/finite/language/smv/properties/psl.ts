/** PSL's linear operators as LTL. Every path is infinite, so `next` and `next!` are the same. */
import { groupDigits } from "../../../../../engine/base/numbers";
import { foldDag } from "../../../../../engine/base/traverse";
import { subformulasOf } from "../../../../../engine/logic/formula";
import { INTEGER } from "../../../model/expression";
import { stepPlace } from "../checks/placement";
import type { Context } from "../context";
import { evaluate } from "../expressions/evaluate";
import { constant } from "../expressions/nodes";
import type { Binding, Meaning, Scope } from "../flattening/scope";
import { enforce } from "../limits";
import type { Term } from "../parsing/syntax";
import type { Logic, ScopedTerm, SmvFormula } from "./formulas";
import { boundsOf, CTL } from "./logics";

const LEVELS_AN_EVENT = 4;

/** The checkers read a formula as a tree. A weak `until` says an operand twice, so nesting doubles that tree. */
const MAX_REPEATED_PARTS = 100_000;

/** Why a formula cannot be checked, if it is far larger as a tree than with its repeated operands shared. */
export function excessOfRepeats({ reporter }: Context, formula: SmvFormula): string | null {
  const sizes = new Map<SmvFormula, number>();
  const asTree = foldDag(formula, subformulasOf, (_, parts) => parts.reduce((a, b) => a + b, 1), sizes);
  if (asTree - sizes.size > MAX_REPEATED_PARTS)
    return `written as LTL, it repeats more than ${groupDigits(MAX_REPEATED_PARTS)} of its parts`;
  reporter.budget.countWork(asTree);
  return null;
}

/** The body of a `forall` or `forany`, once for each value of its variable. */
export function replicate(context: Context, term: Term, outer: Scope): ScopedTerm[] {
  const [{ token, span }, ...values] = term.parameters;
  const meanings = values.flatMap((value): Meaning[] => {
    const meaning = evaluate(context, value, outer);
    if (meaning.kind !== "range") return [meaning];
    const length = meaning.high - meaning.low + 1;
    enforce("array-size", length, value.span, context.reporter);
    context.reporter.budget.countWork(length);
    return Array.from({ length }, (_, offset) => constant(meaning.low + offset, INTEGER, value.span));
  });
  return meanings.map((meaning) => {
    const binding: Binding = { kind: "binding", role: "parameter", name: token.text, span, meaning };
    return { term: term.operands[0], scope: { ...outer, outer, members: new Map([[token.text, binding]]) } };
  });
}

export function isReplicator({ token, operands }: Term): boolean {
  return operands.length > 0 && (token.text === "forall" || token.text === "forany");
}

function replicated({ token, span }: Term, operands: SmvFormula[]): SmvFormula {
  return operands.length === 1
    ? operands[0]
    : { kind: token.text === "forall" ? "and" : "or", operands, span };
}

export const BRANCHING_PSL: Logic = {
  place: CTL.place,
  temporal: (context, term, operands) =>
    isReplicator(term) ? replicated(term, operands) : CTL.temporal(context, term, operands),
};

export const LINEAR_PSL: Logic = {
  place: stepPlace("A PSL formula"),
  temporal(context, term, operands): SmvFormula {
    if (isReplicator(term)) return replicated(term, operands);
    const { token, span } = term;
    const [p, q] = operands;
    const not = (operand: SmvFormula): SmvFormula => ({ kind: "not", operand, span });
    const both = (...parts: SmvFormula[]): SmvFormula => ({ kind: "and", operands: parts, span });
    const until = (left: SmvFormula, right: SmvFormula): SmvFormula =>
      token.text === "U" || token.text.includes("!")
        ? { kind: "U", left, right, span }
        : { kind: "V", left: right, right: { kind: "or", operands: [left, right], span }, span };
    if (token.text.startsWith("next_event")) return atEvents(context, term, p, q);
    const bounds = boundsOf(context, term);
    switch (token.text.replace("!", "")) {
      case "always":
      case "G":
      case "next_a":
        return { kind: "G", operand: p, span, ...bounds };
      case "never":
        return { kind: "G", operand: not(p), span };
      case "eventually":
      case "F":
      case "next_e":
        return { kind: "F", operand: p, span, ...bounds };
      case "next":
      case "X":
        return { kind: bounds.bounds ? "F" : "X", operand: p, span, ...bounds };
      case "until_":
        return until(p, both(p, q));
      case "before":
        return until(not(q), both(p, not(q)));
      case "before_":
        return until(not(q), p);
      default:
        return until(p, q);
    }
  },
};

/** The claim at each (`_a`) or some (`_e`) of the counted steps where the trigger holds. With `!`, they must come. */
function atEvents(context: Context, term: Term, trigger: SmvFormula, claim: SmvFormula): SmvFormula {
  const { token, span } = term;
  const { low, high } = boundsOf(context, term).bounds ?? { low: 1, high: 1 };
  if (low < 1) context.reporter.fail("empty-range", "Events are counted from 1.", term.parameters[0].span);
  enforce("formula-depth", LEVELS_AN_EVENT * high, span, context.reporter);
  const waiting: SmvFormula = { kind: "not", operand: trigger, span };
  const atNext = (then: SmvFormula): SmvFormula =>
    token.text.endsWith("!")
      ? { kind: "U", left: waiting, right: { kind: "and", operands: [trigger, then], span }, span }
      : { kind: "V", left: trigger, right: { kind: "implies", left: trigger, right: then, span }, span };
  const kind = token.text.startsWith("next_event_e") ? "or" : "and";
  let formula = atNext(claim);
  for (let count = high - 1; count >= 1; count--) {
    const later: SmvFormula = { kind: "X", operand: formula, span };
    formula = atNext(count >= low ? { kind, operands: [claim, later], span } : later);
  }
  return formula;
}
