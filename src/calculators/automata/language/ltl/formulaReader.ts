/** Reads one formula. Where NuSMV, Spin and Spot would bracket it differently, it says which way it went. */
import { groupDigits } from "../../../../engine/base/numbers";
import { cover, type Span } from "../../../../engine/base/source";
import type { Atom, Bounds, Formula } from "../../../../engine/logic/formula";
import { parseExpression, type Grammar } from "../../../../engine/syntax/pratt";
import { replacement } from "../../../../engine/syntax/reporter";
import type { Token } from "../../../../engine/syntax/scanner";
import { MAX_NESTING, type TokenStream } from "../../../../engine/syntax/tokenStream";
import { isComparison, isTerm, type Comparison } from "./comparisons";
import { ARITHMETIC, COMPARISONS, CONSTANTS, OPERATOR_NAMES, unquoted } from "./lexicon";
import { TABLES, warnOfPrecedence, type Dialect } from "./precedence";
import { leaf, meaningOf, type Written } from "./written";

export const MAX_PARTS = 50_000;

export interface NameUse {
  readonly name: string;
  readonly span: Span;
}

export class FormulaReader implements Grammar<Written> {
  /** Each use of an atom or of a named formula. */
  readonly uses: NameUse[] = [];
  readonly atoms = new Map<string, Atom<string>>();
  readonly definitions = new Map<string, Written>();
  /** The atoms that are comparisons. */
  readonly comparisons: Comparison[] = [];
  private dialect: Dialect = "Spot";

  constructor(private readonly tokens: TokenStream) {}

  read(dialect: Dialect): Written {
    this.dialect = dialect;
    return parseExpression(this.tokens, TABLES[dialect], this);
  }

  operand(): Written {
    const { tokens } = this;
    const first = tokens.current;
    if (isComparison(first)) return this.comparison(first);
    const continues = [...COMPARISONS, ...ARITHMETIC].includes(tokens.peek().text);
    const value = CONSTANTS.get(first.text);
    if (value !== undefined && !continues)
      return leaf({ kind: "constant", value, span: first }, tokens.advance());
    if (tokens.at("{"))
      tokens.reporter.fail(
        "syntax",
        "Expected a formula. Munu has no regular expressions in braces, as PSL has.",
        first,
      );
    if (first.kind !== "name" && !continues) tokens.fail("a formula");
    this.refusePathQuantifier(first);
    if (continues) this.refuseBrokenComparison();
    tokens.advance();
    const name = unquoted(first.text);
    // The token of `p=0` is longer than its name, and renaming must leave the rest.
    this.uses.push({
      name,
      span: { start: first.start, end: Math.min(first.end, first.start + first.text.length) },
    });
    const defined = this.definitions.get(first.text);
    return defined
      ? { ...defined, closed: true, span: first }
      : leaf(this.atom(name, first.text, first), first);
  }

  group(inner: Written, _opening: Token, span: Span): Written {
    return { ...inner, closed: true, span };
  }

  apply(token: Token, operands: Written[], parameters: readonly Written[]): Written {
    const operator = OPERATOR_NAMES.get(token.text) ?? "not";
    const [first] = operands;
    const last = operands[operands.length - 1];
    const span = cover(operands.length === 1 ? token : first.span, last.span);
    const bounds: Bounds | undefined = parameters[0]?.bounds;
    warnOfPrecedence(this.tokens, this.dialect, operator, operands);
    const size =
      operands.reduce((sum, part) => sum + part.size, 1) + (/^[WM]$/.test(operator) ? last.size + 1 : 0);
    if (size > MAX_PARTS) {
      this.tokens.reporter.refuse(
        "limit-size",
        `A formula can have at most ${groupDigits(MAX_PARTS)} parts.`,
        token,
      );
    }
    if ("operands" in first.formula && first.operator === operator && !first.closed) {
      // A chain grows in place: copying it at each link would be quadratic.
      (first.parts as Written[]).push(last);
      (first.formula.operands as Formula<string>[]).push(last.formula);
      return {
        ...first,
        formula: { ...first.formula, span },
        span,
        size: size - 1,
        depth: Math.max(first.depth, last.depth + 1),
      };
    }
    const depth = Math.max(first.depth, last.depth) + 1;
    if (depth > MAX_NESTING) {
      this.tokens.reporter.refuse(
        "limit-nesting",
        `This is nested deeper than the nesting limit of ${MAX_NESTING} levels.`,
        token,
      );
    }
    const formula = meaningOf(
      operator,
      operands.map((part) => part.formula),
      span,
      bounds,
    );
    return { formula, span, operator, bounds, parts: operands, closed: false, size, depth };
  }

  private comparison(token: Comparison): Written {
    const span = { start: token.start, end: token.end };
    this.tokens.advance();
    this.comparisons.push(token);
    const atom = this.atom(token.text, token.text, span);
    return leaf(token.negated ? { kind: "not", operand: atom, span } : atom, span);
  }

  /** A whole comparison is one token, so this is part of one. The error stands where it breaks off. */
  private refuseBrokenComparison(): never {
    const { tokens } = this;
    if (!isTerm(tokens.current)) tokens.fail("a formula");
    for (;;) {
      tokens.advance();
      if (![...COMPARISONS, ...ARITHMETIC].includes(tokens.current.text))
        tokens.fail("a comparison, such as `=` or `<`");
      tokens.advance();
      if (!isTerm(tokens.current)) tokens.fail("a name or a number");
    }
  }

  private atom(name: string, text: string, { start, end }: Span): Formula<string> {
    const known = this.atoms.get(name) ?? { kind: "atom", atom: name, text };
    this.atoms.set(name, known);
    return { ...known, span: { start, end } };
  }

  private refusePathQuantifier(token: Token): void {
    const { tokens } = this;
    const next = tokens.peek();
    const onSameLine = !/[\r\n]/.test(tokens.text.slice(token.end, next.start));
    const opens = next.kind === "name" || ["(", "["].includes(next.text) || TABLES.Spot.prefix.has(next.text);
    if (!/^[AE][XFG]?$/.test(token.text) || !opens || !onSameLine) return;
    const message = `\`${token.text}\` is CTL. LTL speaks of one path at a time and has no \`A\` or \`E\`: check this with \`SPEC\` in a model.`;
    tokens.reporter.fail(
      "ctl-in-ltl",
      message,
      token,
      /^A.$/.test(token.text) ? replacement(token, token.text[1]) : undefined,
    );
  }
}
