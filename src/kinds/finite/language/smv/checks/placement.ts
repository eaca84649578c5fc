import { foldDag } from "../../../../../engine/base/traverse";
import { operandsOf, type Expression } from "../../../model/expression";
import type { Context } from "../context";
import { evaluate, operandOf } from "../expressions/evaluate";
import { asBoolean } from "../expressions/typing";
import { scalarsOf, type Scope } from "../flattening/scope";
import { findTerm, type Term } from "../parsing/syntax";

/** A part of a model, with what its expressions may read besides the present state. */
export interface Place {
  /** As it starts a sentence. */
  readonly name: string;
  readonly allowsInput: boolean;
  readonly allowsNext: boolean;
}

export function statePlace(name: string): Place {
  return { name, allowsInput: false, allowsNext: false };
}

export function stepPlace(name: string): Place {
  return { name, allowsInput: true, allowsNext: true };
}

/** A term as a boolean that may stand in `place`. */
export function conditionAt(
  context: Context,
  term: Term,
  scope: Scope,
  place: Place,
  who = place.name,
): Expression {
  const condition = asBoolean(context, operandOf(context, term, scope), who);
  checkPlacement(context, condition, term, scope, place);
  return condition;
}

/** Reports the `next` or the input that `value`, the meaning of `term`, must not read in `place`. */
export function checkPlacement(
  context: Context,
  value: Expression,
  term: Term,
  scope: Scope,
  place: Place,
): void {
  if ((place.allowsNext || !value.readsNext) && (place.allowsInput || !value.readsInput)) return;
  const culprit = (reads: "readsNext" | "readsInput"): Term =>
    findTerm(term, (candidate) => {
      if (candidate.kind === "call") return reads === "readsNext" && candidate.token.text === "next";
      if (candidate.kind !== "name" && candidate.kind !== "member") return false;
      return scalarsOf(evaluate(context, candidate, scope)).some((scalar) => scalar[reads]);
    }) ?? term;
  if (value.readsNext && !place.allowsNext) {
    const found = culprit("readsNext");
    const through = found.kind === "call" ? "" : `, as ${context.quote(found)} does`;
    const message = `${place.name} speaks of one state at a time, so it cannot use \`next\`${through}.`;
    context.reporter.error("misplaced-next", message, found.span);
  }
  if (value.readsInput && !place.allowsInput) {
    const found = culprit("readsInput");
    const input = firstInput(value);
    const isDirect = input.endsWith(found.token.text) || found.token.text === "running";
    const reads = isDirect ? "is an input" : `reads the input \`${input}\``;
    const message = `${place.name} speaks of states, but ${context.quote(found)} ${reads}, which belongs to a step between two states.`;
    context.reporter.error("misplaced-input", message, found.span);
  }
}

function firstInput(value: Expression): string {
  return foldDag<Expression, string>(
    value,
    (node) => [operandsOf(node).find((operand) => operand.readsInput) ?? []].flat(),
    (node, [inner]) => (node.kind === "variable" ? node.variable.name : inner),
  );
}
