/** The expressions of the friendly notation. */
import { cover, spanOf } from "../../../../engine/base/source";
import { type Grammar, operatorTable, parseExpression } from "../../../../engine/syntax/pratt";
import { replacement } from "../../../../engine/syntax/reporter";
import type { Token } from "../../../../engine/syntax/scanner";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import { readNumeral } from "../limits";
import type { Expression, Name } from "../syntax";
import { atQuantifier, readBinders, readName, readNumberSet } from "./binders";
import { COMPARISONS } from "./tokens";

const CONNECTIVES = new Set("and or not xor implies iff exists forall ;".split(" "));

/** A quantifier's binders travel to `apply` as its one parameter, in an expression that lacks its body. */
function readPrefix(tokens: TokenStream): Expression[] {
  const keyword = tokens.previous;
  const binders = readBinders(tokens);
  if (!tokens.accept(".") && !tokens.accept(":") && !tokens.at("(") && !atQuantifier(tokens))
    tokens.fail("`.` after the quantified variables");
  const span = tokens.spanFrom(keyword);
  return [{ kind: "exists", binders, body: { kind: "number", value: 0n, span }, span }];
}

const TABLE = operatorTable<Expression>([
  [{ prefix: "exists forall", parameters: readPrefix }],
  [{ infix: "iff" }],
  [{ infix: "implies", rightAssociative: true }],
  [{ infix: "or xor" }],
  [{ infix: "and" }],
  [{ prefix: "not" }],
  [{ infix: "(mod) divides ∈" }],
  [{ infix: COMPARISONS.join(" ") }],
  [{ infix: "+ -" }],
  [{ infix: "* / div mod" }],
  [{ prefix: "- +" }],
  [{ infix: "^", rightAssociative: true }],
]);

export function readExpression(tokens: TokenStream): Expression {
  return parseExpression(tokens, TABLE, new PresGrammar(tokens));
}

class PresGrammar implements Grammar<Expression> {
  /** Those in brackets, which a following operator must not extend. */
  private readonly grouped = new Set<Expression>();
  private readonly first: number;

  constructor(private readonly tokens: TokenStream) {
    this.first = tokens.position;
  }

  operand(): Expression {
    const { tokens } = this;
    const first = tokens.current;
    const span = spanOf(first);
    if (tokens.previous.text === "∈") {
      const head = { text: readNumberSet(tokens), span };
      return { kind: "apply", head, operands: [], span };
    }
    if (first.kind === "number")
      return { kind: "number", value: readNumeral(tokens.advance().text, span, tokens.reporter), span };
    if (tokens.accept("true") || tokens.accept("false"))
      return { kind: "apply", head: { text: first.text, span }, operands: [], span };
    if (first.kind !== "name") tokens.fail("a number, a name or `(`");
    const head = readName(tokens);
    if (tokens.at("[")) {
      const message = `\`${head.text}\` is used as an array. Munu decides only integers and Booleans.`;
      tokens.reporter.fail("unsupported-array", message, cover(first, tokens.current));
    }
    const operands =
      tokens.at("(") && !tokens.atLineStart()
        ? tokens.list(tokens.advance(), ")", () => readExpression(tokens))
        : [];
    return { kind: "apply", head, operands, span: tokens.spanFrom(first) };
  }

  stopsHere(): boolean {
    const { tokens } = this;
    // Every spelling of `≠` reads as `distinct`, but only the word itself can begin a call.
    if (tokens.at("distinct"))
      return tokens.current.kind === "name" && tokens.peek().text === "(" && tokens.atLineStart();
    return (tokens.at("-") || tokens.at("+")) && tokens.atLineStart() && this.signBeginsConstraint();
  }

  /** A line that begins with a sign is a new constraint if it has a comparison, and one or a definition has just ended. */
  private signBeginsConstraint(): boolean {
    const { tokens } = this;
    const compares = (direction: number): boolean => {
      for (
        let at = tokens.position + direction;
        at >= this.first && at < tokens.tokens.length;
        at += direction
      ) {
        tokens.reporter.budget.countWork();
        const { text, start } = tokens.tokens[at];
        const beginsLine =
          direction > 0 && /[\r\n]/.test(tokens.text.slice(tokens.tokens[at - 1].end, start));
        if (CONNECTIVES.has(text) || beginsLine) break;
        if (COMPARISONS.includes(text) || text === "divides") return true;
      }
      return false;
    };
    return compares(1) && (compares(-1) || ["=", ":="].includes(tokens.tokens[this.first - 1]?.text));
  }

  group(inner: Expression, _opening: Token, span: Expression["span"]): Expression {
    const grouped = { ...inner, span };
    this.grouped.add(grouped);
    return grouped;
  }

  apply(operator: Token, operands: Expression[], [prefix]: readonly Expression[]): Expression {
    const { text } = operator;
    const [left, right] = operands;
    const head = { text: text === "divides" ? "divisible" : text, span: spanOf(operator) };
    const span = right ? cover(left.span, right.span) : cover(operator, left.span);
    if (prefix?.kind === "exists")
      return { ...prefix, kind: text === "exists" ? text : "forall", body: left, span };
    if (!right) return { kind: "apply", head, operands, span };
    const isOpen = !this.grouped.has(left);
    if (text === "(mod)") return this.congruence(head, left, right);
    if (text === "∈") return this.membership(left, right);
    if (text === "=" || text === "distinct") this.warnOfRemainder(left, right);
    if (COMPARISONS.includes(text)) {
      if (left.kind !== "chain" || !isOpen) return { kind: "chain", relations: [head], operands, span };
      left.relations.push(head);
      left.operands.push(right);
      return { ...left, span };
    }
    if (text === "-")
      return this.apply({ ...operator, text: "+" }, [left, this.apply(operator, [right], [])], []);
    // A long sum or conjunction becomes one wide node, and not a deep tree.
    if (isOpen && left.kind === "apply" && left.head.text === text && ["+", "and", "or"].includes(text)) {
      left.operands.push(right);
      return { ...left, span };
    }
    return { kind: "apply", head, operands, span };
  }

  private membership(term: Expression, set: Expression): Expression {
    if (set.kind !== "apply" || set.operands.length > 0)
      return this.tokens.reporter.fail("syntax", "Expected `N` or `Z` alone here.", set.span);
    const head = { text: `∈${set.head.text}`, span: set.span };
    return { kind: "apply", head, operands: [term], span: cover(term.span, set.span) };
  }

  /** Books write a congruence as `x ≡ 1 mod 3`, where `mod` is no operator. */
  private warnOfRemainder(left: Expression, right: Expression): void {
    const isRemainder = (part: Expression): boolean => part.kind === "apply" && part.head.text === "mod";
    if (right.kind !== "apply" || !isRemainder(right) || this.grouped.has(right) || isRemainder(left)) return;
    const { text, reporter } = this.tokens;
    const [dividend, modulus] = right.operands;
    const isCongruenceSign = /[≡≢]/.test(text.slice(left.span.end, right.span.start));
    const isSpelledOut = text.startsWith("mod", right.head.span.start);
    if (!modulus || !isSpelledOut || (dividend.kind !== "number" && !isCongruenceSign)) return;
    const span = cover(right.head.span, modulus.span);
    const meant = `(${text.slice(span.start, span.end)})`;
    const message = `This \`mod\` takes the remainder of the right side only. A congruence is written with \`${meant}\`.`;
    reporter.add({
      severity: "warning",
      code: "remainder-as-congruence",
      message,
      span,
      ...replacement(span, meant),
    });
  }

  private congruence(head: Name, left: Expression, modulus: Expression): Expression {
    const span = cover(left.span, modulus.span);
    const relation = left.kind === "chain" && left.relations.length === 1 ? left.relations[0].text : null;
    if (left.kind !== "chain" || (relation !== "=" && relation !== "distinct"))
      return this.tokens.reporter.fail(
        "syntax",
        "`(mod …)` follows one equation, as in `x = 1 (mod 3)`.",
        modulus.span,
      );
    const holds: Expression = { kind: "apply", head, operands: [...left.operands, modulus], span };
    return relation === "="
      ? holds
      : { kind: "apply", head: { ...head, text: "not" }, operands: [holds], span };
  }
}
