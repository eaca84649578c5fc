/** Reads one formula. Where NuSMV, Spin and Spot would bracket it differently, it says which way it went. */
import { groupDigits } from "../../base/numbers";
import { cover, type Span } from "../../base/source";
import type { Atom, Bounds, Formula } from "../../logic/formula";
import { operatorTable, parseExpression, type Grammar, type OperatorTable } from "../syntax/pratt";
import { replacement } from "../syntax/reporter";
import type { Token } from "../syntax/scanner";
import { MAX_NESTING, type TokenStream } from "../syntax/tokenStream";
import { ARITHMETIC, COMPARISONS, CONSTANTS, OPERATOR_NAMES, SPELLINGS, type OperatorName } from "./lexicon";
import { meaningOf, type Written } from "./written";

export const MOST_OPERATORS = 50_000;
export const LARGEST_BOUND = 1000;

const spelt = (...names: OperatorName[]): string => names.map((name) => SPELLINGS[name]).join(" ");
const leaf = (formula: Formula<string>, span: Span): Written => ({
  formula,
  span,
  operator: null,
  parts: [],
  closed: true,
  size: 1,
  depth: 1,
});

/** `[1,3]` as NuSMV writes it; `[1:3]`, `[1..3]` or `[2]` as Spot does. */
function readBounds(tokens: TokenStream): Written[] {
  if (!tokens.at("[")) return [];
  const opening = tokens.advance();
  const bound = (): number => Number(tokens.expectKind("number", "a number of steps").text);
  const low = bound();
  const high = [",", ":", ".."].some((separator) => tokens.accept(separator)) ? bound() : low;
  const span = cover(opening, tokens.close(opening, "]"));
  if (low > high)
    tokens.reporter.fail("empty-bounds", `The lower bound ${low} is above the upper bound ${high}.`, span);
  if (high > LARGEST_BOUND)
    tokens.reporter.fail("limit-bound", `A bound can be at most ${LARGEST_BOUND}.`, span);
  return [{ ...leaf({ kind: "constant", value: true }, span), bounds: { low, high } }];
}

function tableOf(nusmv: boolean): OperatorTable<Written> {
  const rightAssociative = !nusmv;
  return operatorTable<Written>([
    [{ infix: nusmv ? spelt("implies") : spelt("implies", "iff"), rightAssociative: true }],
    [{ infix: nusmv ? spelt("iff") : spelt("xor") }],
    [{ infix: nusmv ? `${spelt("or", "xor")} xnor` : spelt("or") }],
    [{ infix: spelt("and") }],
    [
      { infix: spelt("U", "V", "S", "T"), rightAssociative, parameters: readBounds },
      { infix: spelt("W", "M"), rightAssociative },
    ],
    [{ prefix: spelt("X", "F", "G", "H", "O"), parameters: readBounds }, { prefix: spelt("not", "Y", "Z") }],
  ]);
}

const TABLES = { nusmv: tableOf(true), spot: tableOf(false) };
const UNTILS = new Set<OperatorName | null>(["U", "V", "W", "M", "S", "T"]);

export interface NameUse {
  readonly name: string;
  readonly span: Span;
}

export class FormulaReader implements Grammar<Written> {
  /** Each use of an atom or of a named formula. */
  readonly uses: NameUse[] = [];
  readonly atoms = new Map<string, Atom<string>>();
  readonly definitions = new Map<string, Written>();
  /** The atoms that are comparisons, with the names in each. */
  readonly comparisons: { readonly atom: string; readonly names: readonly string[]; readonly span: Span }[] =
    [];
  private precedence: keyof typeof TABLES = "spot";

  constructor(private readonly tokens: TokenStream) {}

  read(precedence: keyof typeof TABLES): Written {
    this.precedence = precedence;
    return parseExpression(this.tokens, TABLES[precedence], this);
  }

  operand(): Written {
    const { tokens } = this;
    const first = tokens.current;
    const continues = [...COMPARISONS, ...ARITHMETIC].includes(tokens.peek().text);
    const value = CONSTANTS.get(first.text);
    if (value !== undefined && !continues)
      return leaf({ kind: "constant", value, span: first }, tokens.advance());
    if (first.kind !== "name" && !(first.kind === "number" && continues)) tokens.fail("a formula");
    this.refusePathQuantifier(first);
    if (continues) return this.comparison();
    tokens.advance();
    const name = first.text.replaceAll('"', "");
    this.uses.push({ name, span: first });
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
    for (const operand of operands.length > 1 ? operands : [])
      this.warnOfPrecedence(operator, operand, operand === first);
    const size =
      operands.reduce((sum, part) => sum + part.size, 1) + (/^[WM]$/.test(operator) ? last.size + 1 : 0);
    if (size > MOST_OPERATORS) {
      this.tokens.reporter.refuse(
        "limit-size",
        `A formula can have at most ${groupDigits(MOST_OPERATORS)} parts.`,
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

  /** `n + 1 < 3` is one atom, of which nothing is known. `a != b` is the negation of `a = b`. */
  private comparison(): Written {
    const { tokens } = this;
    const first = tokens.current;
    const words: string[] = [];
    const names: string[] = [];
    const side = (): void => {
      for (;;) {
        const sign = tokens.accept("-") ? "-" : "";
        const { kind, text } = tokens.current;
        if (kind !== "name" && kind !== "number" && !CONSTANTS.has(text)) tokens.fail("a name or a number");
        if (kind === "name" && names.length === 0) names.push(text);
        words.push(sign + tokens.advance().text);
        if (!ARITHMETIC.includes(tokens.current.text)) return;
        words.push(tokens.advance().text);
      }
    };
    side();
    if (!COMPARISONS.includes(tokens.current.text)) tokens.fail("a comparison, such as `=` or `<`");
    const relation = tokens.advance().text;
    words.push(relation === "==" || relation === "!=" ? "=" : relation);
    side();
    const [text, span] = [words.join(" "), tokens.spanFrom(first)];
    this.comparisons.push({ atom: text, names, span });
    const atom = this.atom(text, text, span);
    return leaf(relation === "!=" ? { kind: "not", operand: atom, span } : atom, span);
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
    const opens = next.kind === "name" || ["(", "["].includes(next.text) || TABLES.spot.prefix.has(next.text);
    if (!/^[AE][XFG]?$/.test(token.text) || !opens || !onSameLine) return;
    const message = `\`${token.text}\` is CTL. LTL speaks of one path at a time and has no \`A\` or \`E\`: check this with \`SPEC\` in a model.`;
    tokens.reporter.fail(
      "ctl-in-ltl",
      message,
      token,
      /^A.$/.test(token.text) ? replacement(token, token.text[1]) : undefined,
    );
  }

  private warnOfPrecedence(
    operator: OperatorName,
    { operator: inner, closed, span }: Written,
    isLeft: boolean,
  ): void {
    if (closed) return;
    const pair = [operator, inner].sort().join();
    const boxed =
      isLeft &&
      UNTILS.has(operator) &&
      /^(\[\]|<>|always|eventually)/.test(this.tokens.text.slice(span.start, span.start + 10));
    const differ = (UNTILS.has(operator) && UNTILS.has(inner)) || pair === "iff,implies" || pair === "or,xor";
    if (!boxed && !differ) return;
    const [own, other] = this.precedence === "nusmv" ? ["NuSMV", "Spot"] : ["Spot", "NuSMV"];
    const edits = [
      { span: { start: span.start, end: span.start }, text: "(" },
      { span: { start: span.end, end: span.end }, text: ")" },
    ];
    this.tokens.reporter.add({
      severity: "warning",
      code: "unclear-precedence",
      message: `This part is read first, as ${own} does. ${boxed ? "Spin" : other} may group the formula otherwise.`,
      span,
      fixes: [{ title: "Add brackets", edits }],
    });
  }
}
