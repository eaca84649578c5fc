/** Linear terms, conditions and updates, as FAST and MIST write them. They are given their meaning as they are read. */
import * as F from "../../../engine/arithmetic/formula";
import * as T from "../../../engine/arithmetic/term";
import { cover, type Span } from "../../../engine/base/source";
import { type Grammar, operatorTable, parseExpression } from "../../../engine/syntax/pratt";
import { replacement } from "../../../engine/syntax/reporter";
import type { Lexicon, Token } from "../../../engine/syntax/scanner";
import { meaningsOf } from "../../../engine/syntax/spelling";
import type { TokenStream } from "../../../engine/syntax/tokenStream";
import type { Names } from "./names";

type Value = { readonly span: Span } & (
  | { readonly term: T.Term }
  | { readonly formula: F.Formula }
  /** A chain of `&&` or of `||` that may still grow. */
  | { readonly chain: "and" | "or"; readonly links: F.Formula[] }
);

export const MAX_DIGITS = 1000;
const COMPARISONS = "= == != < <= > >=";

const OPERATORS = operatorTable<Value>([
  [{ infix: "|| |" }],
  [{ infix: "&& &" }],
  [{ prefix: "!" }],
  [{ infix: COMPARISONS }],
  [{ infix: "+ -" }],
  [{ infix: "* / % ^" }],
  [{ prefix: "-" }],
]);

export const SHARED_LEXICON: Pick<Lexicon, "symbols" | "number" | "typeset"> = {
  symbols: `${COMPARISONS} || | && & ! + - * / % ^ ( ) { } [ ] , ; := -> ' ?`.split(" "),
  number: /\d+/y,
  typeset: meaningsOf({
    "&&": "∧",
    "||": "∨",
    "!": "¬",
    "<=": "≤",
    ">=": "≥",
    "!=": "≠",
    "-": "− –",
    "*": "× ·",
    "'": "′ ’ ‘",
    "->": "→",
    ":=": "≔",
  }),
};

function compare(operator: string, left: T.Term, right: T.Term): F.Formula {
  if (operator === "<") return F.less(left, right);
  if (operator === ">") return F.less(right, left);
  if (operator === "<=") return F.atMost(left, right);
  if (operator === ">=") return F.atMost(right, left);
  return operator === "!=" ? F.not(F.equal(left, right)) : F.equal(left, right);
}

export class Expressions {
  /** @param special reads a condition that only one language has, if one starts here */
  constructor(
    private readonly tokens: TokenStream,
    private readonly counters: Names<true>,
    private readonly special: () => F.Formula | null,
  ) {}

  condition(): F.Formula {
    return this.asFormula(parseExpression(this.tokens, OPERATORS, this.grammar));
  }

  term(): T.Term {
    return this.asTerm(parseExpression(this.tokens, OPERATORS, this.grammar));
  }

  number(): bigint {
    const token = this.tokens.expectKind("number", "a number");
    if (token.text.length > MAX_DIGITS)
      this.tokens.reporter.fail(
        "limit-digits",
        `This number is past the limit of ${MAX_DIGITS} digits.`,
        token,
      );
    return BigInt(token.text);
  }

  counter(): T.Term {
    const name = this.tokens.expectKind("name", "a counter");
    this.counters.use(name);
    return T.variable(name.text);
  }

  /** `x' = term, y' = ?`, up to a `;`. */
  updates(): Map<string, T.Term | null> {
    const { tokens } = this;
    const updates = new Map<string, T.Term | null>();
    if (tokens.at(";")) return updates;
    do {
      const name = tokens.current;
      this.counter();
      if (!tokens.accept("'"))
        tokens.reporter.fail(
          "missing-prime",
          `An update is written \`${name.text}' = …\`.`,
          name,
          replacement(name, `${name.text}'`),
        );
      tokens.expect("=");
      if (updates.has(name.text))
        tokens.reporter.error(
          "duplicate-update",
          `\`${name.text}\` is updated twice, and updates are simultaneous.`,
          name,
        );
      updates.set(name.text, tokens.accept("?") ? null : this.term());
    } while (tokens.accept(","));
    return updates;
  }

  private readonly grammar: Grammar<Value> = {
    operand: () => {
      const { tokens } = this;
      const first = tokens.current;
      const formula = this.special();
      if (formula) return { formula, span: tokens.spanFrom(first) };
      if (/^(true|false)$/i.test(first.text) && first.kind === "keyword")
        return { formula: F.truth(/^t/i.test(first.text)), span: tokens.advance() };
      if (first.kind !== "number" && first.kind !== "name") tokens.fail("a counter or a number");
      const factor = first.kind === "number" ? this.number() : 1n;
      // In `6l` the name belongs to the number. After a space it may begin MIST's next target.
      const { current } = tokens;
      const hasName = current.kind === "name" && (current === first || current.start === first.end);
      const term = hasName ? T.scale(this.counter(), factor) : T.number(factor);
      if (tokens.at("'"))
        tokens.reporter.fail(
          "misplaced-prime",
          "A prime can stand only on the left of an update.",
          tokens.current,
        );
      return { term, span: tokens.spanFrom(first) };
    },
    group: (inner, _, span) => ({ ...inner, span }),
    apply: (operator, [left, right]) => {
      if (right) return this.combine(operator, left, right);
      const span = cover(operator, left.span);
      return operator.text === "!"
        ? { formula: F.not(this.asFormula(left)), span }
        : { term: T.scale(this.asTerm(left), -1n), span };
    },
  };

  private combine({ text }: Token, left: Value, right: Value): Value {
    const span = cover(left.span, right.span);
    if (/^[&|]/.test(text)) {
      const chain = text.startsWith("&") ? "and" : "or";
      const links = "chain" in left && left.chain === chain ? left.links : [this.asFormula(left)];
      links.push(this.asFormula(right));
      return { chain, links, span };
    }
    const [a, b] = [this.asTerm(left), this.asTerm(right)];
    this.tokens.reporter.budget.countWork(a.coefficients.size + b.coefficients.size);
    if (text === "+" || text === "-") return { term: text === "+" ? T.add(a, b) : T.subtract(a, b), span };
    if (/[=<>]/.test(text)) return { formula: compare(text, a, b), span };
    if (text === "*" && (T.isConstant(a) || T.isConstant(b)))
      return { term: T.isConstant(a) ? T.scale(b, a.constant) : T.scale(a, b.constant), span };
    const cause = text === "*" ? "one side of a product must be a number" : `\`${text}\` is not allowed`;
    this.tokens.reporter.error("non-linear", `This term is not linear: ${cause}.`, span);
    return { term: a, span };
  }

  private asFormula(value: Value): F.Formula {
    if ("chain" in value) return F.junction(value.chain, value.links);
    if ("formula" in value) return value.formula;
    this.tokens.reporter.error(
      "type-mismatch",
      "A condition is needed here, and this is a number. Compare it with something.",
      value.span,
    );
    return F.TRUE;
  }

  private asTerm(value: Value): T.Term {
    if ("term" in value) return value.term;
    this.tokens.reporter.error(
      "type-mismatch",
      "A number is needed here, and this is a condition. Join comparisons one by one.",
      value.span,
    );
    return T.number(0n);
  }
}
