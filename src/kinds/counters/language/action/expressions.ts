/** One grammar reads formulas, compositions and properties. What may stand where is checked later. */
import { cover, type Span } from "../../../../engine/base/source";
import { type Grammar, operatorTable, parseExpression } from "../../../../engine/syntax/pratt";
import type { Token } from "../../../../engine/syntax/scanner";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import { TEMPORAL_PREFIXES } from "./lexicon";
import { enforce } from "./limits";
import { type Expression, isApplied, type Name, type Selector } from "./syntax";

const TABLE = operatorTable<Expression>([
  [{ infix: "|" }],
  [{ infix: "&" }],
  [{ infix: "<=>" }],
  [{ infix: "=>", rightAssociative: true }],
  [{ infix: "or" }],
  [{ infix: "and" }],
  [{ prefix: `! ${TEMPORAL_PREFIXES}` }],
  [{ infix: "= != < <= > >=" }],
  [{ infix: "+ -" }],
  [{ infix: "* / %" }],
  [{ prefix: "-" }],
]);

/** Operators that are written as calls, and so take no name away: what each means, and its number of operands. */
export const FUNCTIONS: ReadonlyMap<string, readonly [operator: string, operands: number]> = new Map([
  ["invariant", ["AG", 1]],
  ["eventually", ["AF", 1]],
  ["next", ["AX", 1]],
  ["until", ["AU", 2]],
  ["AU", ["AU", 2]],
  ["EU", ["EU", 2]],
  ["others", ["others", 1]],
]);

const CHAINED = ["and", "or", "+", "|", "&"];

export function nameOf({ text, start, end }: Token): Name {
  return { text, span: { start, end } };
}

export function readName(tokens: TokenStream): Name {
  return nameOf(tokens.expectKind("name", "a name"));
}

export function readExpression(tokens: TokenStream): Expression {
  return parseExpression(tokens, TABLE, new ActionGrammar(tokens));
}

class ActionGrammar implements Grammar<Expression> {
  constructor(private readonly tokens: TokenStream) {}

  operand(): Expression {
    const { tokens } = this;
    const first = tokens.current;
    const { span } = nameOf(first);
    if (first.kind === "number") return { kind: "number", value: this.number(), span };
    if (tokens.accept("true") || tokens.accept("false"))
      return { kind: "truth", value: first.text === "true", span };
    if (tokens.accept("[")) {
      const inner = readExpression(tokens);
      tokens.close(first, "]");
      return this.group(inner, first, tokens.spanFrom(first));
    }
    if (tokens.accept("#")) {
      const module = readName(tokens);
      const opening = tokens.current;
      const condition = tokens.accept("(") ? readExpression(tokens) : null;
      if (condition) tokens.close(opening, ")");
      return { kind: "count", module, condition, span: tokens.spanFrom(first) };
    }
    if (first.kind !== "name") tokens.fail("a number, a name or `(`");
    const name = readName(tokens);
    if (tokens.at("(") || (tokens.at("*") && tokens.peek().text === "(" && tokens.peek(2).text === ")"))
      return this.call(name);
    if (/^[AE]$/.test(name.text) && tokens.at("[") && tokens.peek(2).text !== "]") return this.until(name);
    return this.variable(name);
  }

  group(inner: Expression, _opening: Token, span: Span): Expression {
    return { ...inner, span };
  }

  apply(token: Token, operands: Expression[]): Expression {
    const [left, right] = operands as [Expression, Expression?];
    const operator = nameOf(token);
    if (!right) return { kind: "apply", operator, operands, span: cover(token, left.span) };
    if (token.text === "-") return this.apply({ ...token, text: "+" }, [left, this.apply(token, [right])]);
    const span = cover(left.span, right.span);
    if (!CHAINED.includes(token.text) || !isApplied(left, token.text))
      return { kind: "apply", operator, operands, span };
    left.operands.push(right);
    return { ...left, span };
  }

  private number(): bigint {
    const token = this.tokens.expectKind("number", "a number");
    const { reporter } = this.tokens;
    if (token.text.includes("."))
      reporter.fail("unsupported-real", `\`${token.text}\` is not an integer.`, token);
    enforce("number-size", token.text.length, token, reporter);
    return BigInt(token.text);
  }

  private variable(first: Name): Expression {
    const { tokens } = this;
    const path: Selector[] = [];
    let name = first;
    while (tokens.at("[") || tokens.at(".")) {
      const opening = tokens.current;
      const index = tokens.accept("[") ? Number(this.number()) : null;
      if (index !== null) tokens.close(opening, "]");
      tokens.expect(".");
      path.push({ module: name, index });
      name = readName(tokens);
    }
    return { kind: "name", path, name, isPrimed: tokens.accept("'"), span: tokens.spanFrom(first.span) };
  }

  private call(name: Name): Expression {
    const { tokens } = this;
    const isStarred = tokens.accept("*");
    const opening = tokens.advance();
    const operands = tokens.accept(")") ? [] : tokens.list(opening, ")", () => readExpression(tokens));
    const meaning = FUNCTIONS.get(name.text);
    if (!meaning) {
      const isCounted = isStarred || tokens.accept("*");
      return { kind: "call", module: name, operands, isCounted, span: tokens.spanFrom(name.span) };
    }
    const span = tokens.spanFrom(name.span);
    if (operands.length !== meaning[1])
      tokens.reporter.fail(
        "operand-count",
        `\`${name.text}\` takes ${meaning[1] === 1 ? "one operand" : "two operands"}.`,
        span,
      );
    return { kind: "apply", operator: { ...name, text: meaning[0] }, operands, span };
  }

  private until(quantifier: Name): Expression {
    const { tokens } = this;
    const opening = tokens.advance();
    const hold = readExpression(tokens);
    tokens.expect("U");
    const operands = [hold, readExpression(tokens)];
    tokens.close(opening, "]");
    const operator = { ...quantifier, text: `${quantifier.text}U` };
    return { kind: "apply", operator, operands, span: tokens.spanFrom(quantifier.span) };
  }
}
