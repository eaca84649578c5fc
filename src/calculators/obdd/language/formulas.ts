/** The grammar of formulas. */
import { cover } from "../../../engine/base/source";
import { type Grammar, operatorTable, parseExpression } from "../../../engine/syntax/pratt";
import type { Token } from "../../../engine/syntax/scanner";
import type { TokenStream } from "../../../engine/syntax/tokenStream";
import type { Binding, Name, Reference, Syntax } from "./syntax";

const LOOP_OPERATORS: Partial<Record<string, string>> = { "⋀": "&", "⋁": "|", "⨁": "xor", "∑": "+" };
const ASSOCIATIVE = new Set(["&", "|", "xor", "+"]);

const OPERATORS = operatorTable<Syntax>([
  [
    { prefix: "exists forall", parameters: quantified },
    { prefix: "⋀ ⋁ ⨁", parameters: loopHead },
  ],
  [{ infix: "?", separator: ":", rightAssociative: true }],
  [{ infix: "<->" }],
  [{ infix: "->", rightAssociative: true }],
  [{ infix: "| nor" }],
  [{ infix: "xor" }],
  [{ infix: "& nand" }],
  [{ infix: "= != < <= > >=" }],
  [{ infix: ".." }, { prefix: "∑", parameters: loopHead }],
  [{ infix: "+ -" }],
  [{ infix: "* / mod" }],
  [{ prefix: "! -" }],
]);

export function parseName(tokens: TokenStream, description = "a name"): Name {
  const { text, start, end } = tokens.expectKind("name", description);
  return { text, span: { start, end } };
}

/** Whether the `[` here opens `[x := …]` or `[x = …]`, and not an index. */
function atSubstitution(tokens: TokenStream): boolean {
  let ahead = 2;
  while (tokens.peek(ahead).text === "[") {
    while (tokens.peek(ahead).text !== "]" && tokens.peek(ahead).kind !== "end") ahead++;
    tokens.reporter.budget.countWork(ahead);
    ahead++;
  }
  return tokens.peek().kind === "name" && [":=", "="].includes(tokens.peek(ahead).text);
}

export function parseReference(tokens: TokenStream): Reference {
  const name = parseName(tokens, "a variable");
  const indices: Syntax[] = [];
  while (tokens.at("[") && !atSubstitution(tokens))
    for (const index of tokens.list(tokens.advance(), "]", () => parseFormula(tokens))) indices.push(index);
  return { kind: "reference", name, indices, span: tokens.spanFrom(name.span) };
}

function quantified(tokens: TokenStream): Syntax[] {
  const targets = [parseReference(tokens)];
  let names = 0;
  while (tokens.peek(names).kind === "name") names++;
  if ([":", "."].includes(tokens.peek(names).text))
    for (; names > 0; names--) targets.push(parseReference(tokens));
  while (tokens.accept(",")) targets.push(parseReference(tokens));
  if (!tokens.accept(":")) tokens.accept(".");
  return targets;
}

/** A name and a range for each binding, and then the filter if there is one. */
function loopHead(tokens: TokenStream): Syntax[] {
  const head: Syntax[] = [];
  do {
    const name = parseName(tokens, "the name of an index");
    tokens.expect("in");
    head.push({ kind: "reference", name, indices: [], span: name.span }, parseFormula(tokens));
  } while (tokens.accept(","));
  if (tokens.accept("where")) head.push(parseFormula(tokens));
  if (!tokens.accept(".")) tokens.expect(":");
  return head;
}

function operand(tokens: TokenStream): Syntax {
  const first = tokens.current;
  if (first.kind === "number" || tokens.at("true") || tokens.at("false")) {
    const value = BigInt(first.kind === "number" ? first.text : first.text === "true");
    return { kind: "number", value, span: tokens.spanFrom(tokens.advance()) };
  }
  if (first.kind !== "name") return tokens.fail("a formula");
  const next = tokens.peek();
  if (next.text !== "(" || /[\r\n]/.test(tokens.text.slice(first.end, next.start)))
    return parseReference(tokens);
  const name = parseName(tokens);
  const operands = tokens.list(tokens.advance(), ")", () => parseFormula(tokens));
  return { kind: "call", name, operands, span: tokens.spanFrom(first) };
}

function substitutions(tokens: TokenStream, body: Syntax): Syntax {
  while (tokens.at("[")) {
    const targets: Reference[] = [];
    const values = tokens.list(tokens.advance(), "]", () => {
      targets.push(parseReference(tokens));
      if (!tokens.accept("=")) tokens.expect(":=");
      return parseFormula(tokens);
    });
    body = { kind: "substitution", body, targets, values, span: tokens.spanFrom(body.span) };
  }
  return body;
}

function apply(token: Token, operands: Syntax[], head: readonly Syntax[]): Syntax {
  const [first] = operands;
  const span = cover(operands.length > 1 ? first.span : token, operands[operands.length - 1].span);
  if (token.text === "exists" || token.text === "forall") {
    const targets = head as readonly Reference[];
    return { kind: "quantifier", universal: token.text === "forall", targets, body: first, span };
  }
  const operator = LOOP_OPERATORS[token.text];
  if (operator) {
    const bindings = Array.from({ length: head.length >> 1 }, (_, i): Binding => ({
      name: (head[2 * i] as Reference).name,
      range: head[2 * i + 1],
    }));
    const filter = head.length % 2 === 1 ? head[head.length - 1] : null;
    return { kind: "loop", operator, bindings, filter, body: first, span };
  }
  if (first.kind === "operation" && first.operator === token.text && ASSOCIATIVE.has(token.text)) {
    first.operands.push(operands[1]);
    return { ...first, span };
  }
  return { kind: "operation", operator: token.text, operands, span };
}

export function parseFormula(tokens: TokenStream): Syntax {
  const grammar: Grammar<Syntax> = {
    operand: () => operand(tokens),
    suffixes: (body) => substitutions(tokens, body),
    group: (inner, _opening, span) => ({ ...inner, span }),
    apply,
  };
  return parseExpression(tokens, OPERATORS, grammar);
}
