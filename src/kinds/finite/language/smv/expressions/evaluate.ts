/**
 * Gives a term its meaning in an instance: names resolved, types checked, operators lowered. One
 * explicit stack runs through terms and through the definitions and parameters that they name, so
 * neither a deep term nor a long chain of definitions recurses, and a cycle can be read off it.
 */
import { BOOLEAN, expression } from "../../../model/expression";
import { reportCycle } from "../checks/cycles";
import type { Context } from "../context";
import { INVALID, type Binding, type Meaning, type Scope } from "../flattening/scope";
import { findTerm, withoutBrackets, type Term } from "../parsing/syntax";
import { lowerCall, lowerSlice } from "./builtIns";
import { lowerArray, lowerCase, lowerIndex, lowerSet } from "./choices";
import { numberLiteral } from "./literals";
import { resolveElement, resolveMember, resolveName, scopeOf } from "./names";
import { constant } from "./nodes";
import { isLooseNegation, lowerOperator } from "./operators";
import { asIntegerConstant, type Operand } from "./typing";

interface Frame {
  readonly term: Term;
  readonly scope: Scope;
  readonly operands: Operand[];
  /** The binding that the term names, while the frames above work out its body. */
  awaited: Binding | null;
}

/** Shared by the leaves, to which nothing is ever added. */
const NO_OPERANDS: Operand[] = [];

export function evaluate(context: Context, root: Term, scope: Scope): Meaning {
  const stack = [frameOf(root, scope)];
  let open: Set<Binding> | undefined;
  for (;;) {
    let frame = stack[stack.length - 1];
    const { term, operands } = frame;
    if (operands.length < term.operands.length && !term.hasTemporal) {
      stack.push(frameOf(term.operands[operands.length], frame.scope));
      continue;
    }
    context.grow(1, term.span);
    let result = lowerFrame(context, frame, stack.length > 1 ? stack[stack.length - 2] : undefined);
    if (result.kind === "binding") {
      if (result.body && !result.meaning && !open?.has(result)) {
        (open ??= new Set()).add(result);
        frame.awaited = result;
        stack.push(frameOf(result.body.term, result.body.scope));
        continue;
      }
      result = meaningOf(context, result, term, stack);
    }
    for (;;) {
      stack.pop();
      if (stack.length === 0) return result;
      frame = stack[stack.length - 1];
      if (!frame.awaited) break;
      frame.awaited.meaning = result;
    }
    frame.operands.push({ term: frame.term.operands[frame.operands.length], meaning: result });
  }
}

/** Works out a definition, whether or not anything uses it. */
export function force(context: Context, binding: Binding): Meaning {
  if (binding.meaning || !binding.body) return binding.meaning ?? INVALID;
  const meaning = evaluate(context, binding.body.term, binding.body.scope);
  return (binding.meaning ??= meaning);
}

export function operandOf(context: Context, term: Term, scope: Scope): Operand {
  return { term, meaning: evaluate(context, term, scope) };
}

export function integerConstant(context: Context, term: Term, scope: Scope, what: string): number {
  return asIntegerConstant(context, operandOf(context, term, scope), what);
}

function frameOf(term: Term, scope: Scope): Frame {
  const inner = withoutBrackets(term);
  return { term: inner, scope, operands: inner.operands.length > 0 ? [] : NO_OPERANDS, awaited: null };
}

function lowerFrame(context: Context, frame: Frame, parent: Frame | undefined): Meaning | Binding {
  const { term, operands } = frame;
  for (let index = 0; index < operands.length; index++)
    if (operands[index].meaning === INVALID) return INVALID;
  const only = operands.length === 1 && operands[0].meaning;
  if (only && isLooseNegation(context, term, parent?.term, only)) return only;
  try {
    return lower(context, frame);
  } catch (thrown) {
    context.reporter.absorb(thrown);
    return INVALID;
  }
}

function lower(context: Context, { term, scope, operands }: Frame): Meaning | Binding {
  if (term.hasTemporal) return reportTemporal(context, term);
  switch (term.kind) {
    case "name":
      return resolveName(context, term, scope);
    case "number":
      return numberLiteral(context, term);
    case "boolean":
      return constant(term.token.text === "TRUE", BOOLEAN, term.span);
    case "self":
      return scope;
    case "member":
      return resolveMember(context, term, operands[0]);
    case "index": {
      const owner = scopeOf(context, operands[0].meaning);
      if (owner && !owner.module) return resolveElement(context, term, owner, operands[1]);
      return lowerIndex(context, term, operands);
    }
    case "slice":
      return lowerSlice(context, term, operands);
    case "operator":
      return lowerOperator(context, term, operands);
    case "call":
      return lowerCall(context, term, operands);
    case "case":
      return lowerCase(context, term, operands);
    case "set":
      return lowerSet(context, term, operands);
    case "array":
      return lowerArray(context, term, operands);
    default:
      return INVALID;
  }
}

/** The meaning of a binding that needs no more work: it has one, or it never can. */
function meaningOf(context: Context, binding: Binding, use: Term, stack: readonly Frame[]): Meaning {
  const { meaning } = binding;
  if (meaning?.kind === "variable" && !binding.body) return expression(meaning, meaning.type, use.span);
  if (meaning) return meaning;
  if (!binding.body) {
    const message = `A constant is needed here, but \`${binding.name}\` is a variable.`;
    context.reporter.error("not-constant", message, use.span);
    return INVALID;
  }
  const waiting = stack.flatMap((frame) => frame.awaited ?? []);
  const cycle = waiting.slice(waiting.indexOf(binding));
  reportCycle(context, "circular-definition", cycle);
  for (const member of cycle) member.meaning = INVALID;
  return INVALID;
}

function reportTemporal(context: Context, term: Term): never {
  const { token } = findTerm(term, (candidate) => candidate.kind === "temporal") ?? term;
  const message = `The temporal operator \`${token.text}\` can only stand in a CTL or LTL property, under \`! & | xor -> <->\` or other temporal operators.`;
  return context.reporter.fail("misplaced-temporal", message, token);
}
