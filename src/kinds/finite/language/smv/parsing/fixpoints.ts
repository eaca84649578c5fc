/**
 * The μ-calculus within SMV's syntax. It takes no word from the language: `mu` and `nu` are binders
 * only before a variable and a dot, where no name could stand.
 */
import { foldDag } from "../../../../../engine/base/traverse";
import { replacement, type Reporter } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";
import { opensSection } from "./lexicon";
import { term, type Term } from "./syntax";

export function isBinderAt(tokens: readonly Token[], index: number): boolean {
  const [binder, variable, dot] = [tokens[index], tokens[index + 1], tokens[index + 2]];
  if (binder.text !== "mu" && binder.text !== "nu") return false;
  return dot?.text === "." && (variable.kind === "name" || /^[A-Z]$/.test(variable.text));
}

/** In the formula that starts at token `from`, makes operators of the binders, and names of X, Y and Z. */
export function markFixpoints(tokens: Token[], from: number, reporter: Reporter): void {
  for (let index = from; index < tokens.length - 1 && !opensSection(tokens[index]); index++) {
    const [token, next] = [tokens[index], tokens[index + 1]];
    if (isBinderAt(tokens, index)) {
      tokens[index] = { ...token, kind: "keyword", text: token.text === "mu" ? "μ" : "ν" };
      if (next.kind === "name" || /^[XYZ]$/.test(next.text)) continue;
      const message = `\`${next.text}\` is an operator. Call a fixpoint variable \`X\`, \`Y\`, \`Z\` or any ordinary name.`;
      reporter.fail("reserved-name", message, next);
    }
    if (token.text === "X" && (next.kind === "name" || /^[(!XYZ]$/.test(next.text))) {
      const message = "The μ-calculus has `EX` (some successor) and `AX` (every successor), but no `X`.";
      const fixes = ["EX", "AX"].flatMap((form) => replacement(token, form).fixes ?? []);
      if (!/^[AE]$/.test(tokens[index - 1]?.text ?? ""))
        reporter.fail("wrong-logic", message, token, { fixes });
    } else if (/^[XYZ]$/.test(token.text)) tokens[index] = { ...token, kind: "name" };
  }
}

/** Makes each use of a fixpoint variable a temporal term without operands, so that no atom takes it in. */
export function bindVariables(root: Term): Term {
  interface Visit {
    readonly node: Term;
    readonly bound: ReadonlySet<string>;
  }
  const childrenOf = ({ node, bound }: Visit): Visit[] => {
    const inner = isBinder(node) ? new Set(bound).add(node.parameters[0].token.text) : bound;
    return node.operands.map((operand) => ({ node: operand, bound: inner }));
  };
  return foldDag<Visit, Term>({ node: root, bound: new Set() }, childrenOf, ({ node, bound }, operands) => {
    const { kind, token, span, parameters } = node;
    const isVariable = kind === "name" && (bound.has(token.text) || /^[XYZ]$/.test(token.text));
    return term(isVariable ? "temporal" : kind, token, span, operands, parameters);
  });
}

export function isBinder({ kind, token }: Term): boolean {
  return kind === "temporal" && (token.text === "μ" || token.text === "ν");
}

export function isFixpointVariable({ kind, operands }: Term): boolean {
  return kind === "temporal" && operands.length === 0;
}
