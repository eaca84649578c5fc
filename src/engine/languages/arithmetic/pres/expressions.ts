/** The expressions of the friendly notation. */
import { cover, spanOf } from "../../../base/source";
import { type Grammar, operatorTable, parseExpression } from "../../syntax/pratt";
import type { Token } from "../../syntax/scanner";
import type { TokenStream } from "../../syntax/tokenStream";
import { readNumeral } from "../limits";
import type { Binder, Expression, Name } from "../syntax";
import { COMPARISONS, nameText } from "./tokens";

export const SORTS = ["int", "nat", "bool"] as const;
const CONNECTIVES = new Set("and or not xor implies iff exists forall ;".split(" "));

/** A quantifier's binders travel to `apply` as its one parameter, in an expression that lacks its body. */
function readPrefix(tokens: TokenStream): Expression[] {
  const keyword = tokens.previous;
  const binders = readBinders(tokens);
  if (!tokens.accept(".") && !tokens.accept(":") && !tokens.at("("))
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
  [{ infix: "(mod) divides" }],
  [{ infix: COMPARISONS.join(" ") }],
  [{ infix: "+ -" }],
  [{ infix: "* / div mod" }],
  [{ prefix: "- +" }],
  [{ infix: "^", rightAssociative: true }],
]);

export function readName(tokens: TokenStream): Name {
  const token = tokens.expectKind("name", "a name");
  return { text: nameText(token), span: spanOf(token) };
}

/** `x, y` or `x y`, or in groups with sorts: `m, n: nat, p: bool`. */
export function readBinders(tokens: TokenStream): Binder[] {
  const binders: Binder[] = [];
  let group: Name[] = [];
  const close = (sort: Binder["sort"]): void => {
    for (const name of group) binders.push({ name, sort });
    group = [];
  };
  do {
    group.push(readName(tokens));
    const sort = tokens.at(":") && SORTS.find((word) => word === tokens.peek().text.toLowerCase());
    if (!sort) continue;
    tokens.position += 2;
    close(sort);
  } while (tokens.accept(",") || (tokens.current.kind === "name" && !tokens.atLineStart()));
  close("int");
  return binders;
}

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
