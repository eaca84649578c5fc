/** A temporal prefix binds tighter than the connective after it, which is often not what was meant. */
import type { TextEdit } from "../../../../../engine/base/source";
import type { Context } from "../context";
import { withoutBrackets, type Term } from "../parsing/syntax";

const PREFIX = /^[AE]?[XFG]$/;

export function hintAtLooseOperators(context: Context, formula: Term): void {
  const stack = [{ term: formula, isNested: false }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { term } = top;
    if (!term.hasTemporal) continue;
    if (isMisleading(term, top.isNested)) report(context, term);
    const isNested = top.isNested || term.kind === "temporal";
    // Between the brackets of `E [… U …]`, nobody takes a prefix to reach over the `U`.
    const { operands } = /^[AE]$/.test(term.token.text) ? (term.operands[0] ?? term) : term;
    for (const operand of operands) stack.push({ term: operand, isNested });
  }
}

function isMisleading({ kind, token, operands }: Term, isNested: boolean): boolean {
  const [left, right] = operands;
  if (operands.length < 2 || !isPrefixed(left)) return false;
  const [operand] = left.operands;
  if (kind === "temporal") return token.text === "U" && left.token.text === "G" && operand.kind !== "group";
  if (kind !== "operator" || isNested || !/^(->|<->|&|\|)$/.test(token.text)) return false;
  // A plain condition out here speaks of the initial state alone.
  if (operands.slice(1).every((other) => !other.hasTemporal)) return true;
  const response = withoutBrackets(right);
  const isResponse = token.text === "->" && isPrefixed(response) && !response.token.text.endsWith("G");
  return isResponse && left.token.text.endsWith("G") && !operand.hasTemporal;
}

function isPrefixed({ kind, token, operands }: Term): boolean {
  return kind === "temporal" && operands.length === 1 && PREFIX.test(token.text);
}

function report(context: Context, { token, operands: [left], span }: Term): void {
  let innermost = left;
  while (isPrefixed(innermost.operands[0])) innermost = innermost.operands[0];
  const enclose = (start: number, end: number): TextEdit[] => [
    { span: { start, end: start }, text: "(" },
    { span: { start: end, end }, text: ")" },
  ];
  const prefix = `\`${innermost.token.text}\``;
  context.reporter.add({
    severity: "hint",
    code: "loose-operator",
    message: `${prefix} binds tighter than \`${token.text}\`, so it covers only ${context.quote(innermost.operands[0])}. Brackets would say what is meant.`,
    span: { start: left.span.start, end: token.end },
    fixes: [
      { title: `Make ${prefix} cover it all`, edits: enclose(innermost.operands[0].span.start, span.end) },
      { title: "Keep this reading, with brackets", edits: enclose(left.span.start, left.span.end) },
    ],
  });
}
