/** Turns a property's term into a formula. An atom is a maximal part without temporal operators. */
import { cover } from "../../../../../engine/base/source";
import { foldDag } from "../../../../../engine/base/traverse";
import type { Formula } from "../../../../../engine/logic/formula";
import type { Expression } from "../../../model/expression";
import { conditionAt, type Place } from "../checks/placement";
import type { Context } from "../context";
import { isReplicator, replicate } from "./psl";
import type { Scope } from "../flattening/scope";
import { enforce } from "../limits";
import { words } from "../parsing/lexicon";
import { term as makeTerm, withoutBrackets, type Term } from "../parsing/syntax";

export type SmvFormula = Formula<Expression>;

/** A logic: where its atoms stand, and what its temporal operators mean. */
export interface Logic {
  readonly place: Place;
  /** Whether `A` and `E` are operators of their own. If not, `E [p U q]` is one, with two operands. */
  readonly hasPathFormulas?: boolean;
  /** Whether `! & | ->` are connectives of the formula even where no temporal operator is under them. */
  readonly splitsAtoms?: boolean;
  /** Reports an operator that the logic lacks. */
  temporal(context: Context, term: Term, operands: SmvFormula[]): SmvFormula;
}

export interface ScopedTerm {
  readonly term: Term;
  readonly scope: Scope;
}

const CONNECTIVES = words("! & | xor xnor -> <->");
const MONOTONE_CONNECTIVES = words("! & | ->");

/** Further down, `(a & b) & c` is read as one chain: only a program writes so many brackets. */
const MAX_BRACKET_DEPTH_KEPT = 32;

export function buildFormula(context: Context, root: Term, rootScope: Scope, logic: Logic): SmvFormula {
  const { reporter } = context;
  type Node = ScopedTerm & { readonly depth: number };
  const childrenOf = (node: Node): Node[] => {
    enforce("formula-depth", node.depth, node.term.span, reporter);
    context.grow(1, node.term.span);
    const term = node.depth < MAX_BRACKET_DEPTH_KEPT ? node.term : withChainsJoined(node.term);
    return partsOf(context, { term, scope: node.scope }, logic).map(({ term, scope }) => ({
      term: withoutBrackets(term),
      scope,
      depth: node.depth + 1,
    }));
  };
  const combine = ({ term, scope }: Node, operands: (SmvFormula | null)[]): SmvFormula | null =>
    operands.includes(null)
      ? null
      : reporter.attempt(() => {
          if (operands.length === 0 && term.kind !== "temporal")
            return atom(context, term, scope, logic.place);
          const parts = operands as SmvFormula[];
          return term.kind === "temporal" ? logic.temporal(context, term, parts) : connect(term, parts);
        });
  return (
    foldDag({ term: withoutBrackets(root), scope: rootScope, depth: 0 }, childrenOf, combine) ??
    reporter.abandon()
  );
}

function withChainsJoined(root: Term): Term {
  const { kind, token, span } = root;
  if (kind !== "operator" || (token.text !== "&" && token.text !== "|")) return root;
  const operands: Term[] = [];
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = withoutBrackets(next);
    if (inner.kind !== "operator" || inner.token.text !== token.text || !inner.hasTemporal)
      operands.push(next);
    else for (const operand of inner.operands.toReversed()) pending.push(operand);
  }
  return operands.length < 2 ? root : makeTerm("operator", token, span, operands);
}

function partsOf(context: Context, { term, scope }: ScopedTerm, logic: Logic): ScopedTerm[] {
  const { kind, token, hasTemporal } = term;
  if (kind === "temporal" && isReplicator(term)) return replicate(context, term, scope);
  const connectives = hasTemporal ? CONNECTIVES : logic.splitsAtoms ? MONOTONE_CONNECTIVES : null;
  if (kind !== "temporal" && !(kind === "operator" && connectives?.has(token.text))) return [];
  let operands = term.operands;
  if (!logic.hasPathFormulas && (token.text === "A" || token.text === "E")) operands = operands[0].operands;
  // A chain associates to the left, so its plain beginning is one atom.
  const plain = kind === "operator" ? operands.findIndex((operand) => operand.hasTemporal) : 0;
  if (plain > 1 && !logic.splitsAtoms) {
    const span = cover(operands[0].span, operands[plain - 1].span);
    operands = [makeTerm("operator", token, span, operands.slice(0, plain)), ...operands.slice(plain)];
  }
  return operands.map((operand) => ({ term: operand, scope }));
}

function atom(context: Context, term: Term, scope: Scope, place: Place): SmvFormula {
  const { span } = term;
  const condition = conditionAt(context, term, scope, place, "A property");
  if (condition.kind === "constant" && (term.kind === "boolean" || term.kind === "number")) {
    return { kind: "constant", value: condition.value === true, span };
  }
  return { kind: "atom", atom: condition, text: context.textOf(span), span };
}

function connect({ token, span }: Term, operands: SmvFormula[]): SmvFormula {
  const [left, right] = operands;
  if (token.text === "!") return { kind: "not", operand: left, span };
  if (token.text === "&" || token.text === "|")
    return { kind: token.text === "&" ? "and" : "or", operands, span };
  return { kind: token.text === "->" ? "implies" : token.text === "xor" ? "xor" : "iff", left, right, span };
}
