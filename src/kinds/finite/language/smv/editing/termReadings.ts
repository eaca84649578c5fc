/** How an expression or a property is read. It goes by the syntax, so names need not be declared. */
import type { Formula } from "../../../../../engine/logic/formula";
import type { Fact } from "../../../../../engine/syntax/editing/description";
import { inEnglish } from "../../../../../engine/syntax/editing/english";
import { withoutBrackets, type ItemOf, type SmvSyntax, type Term } from "../parsing/syntax";
import { excerpt, type SmvFile } from "./nameFacts";
import { indexAt } from "./tokenPlaces";

/** In tokens. A longer text has no reading that helps, and a shorter one is safe to recurse on. */
const MAX_LENGTH_BRACKETED = 200;
const MAX_LENGTH_IN_ENGLISH = 90;

const CONNECTIVES: Readonly<Record<string, string>> = {
  "!": "not",
  "&": "and",
  "|": "or",
  "->": "implies",
  "<->": "iff",
  xnor: "iff",
  xor: "xor",
};

function lengthOf({ tokens }: SmvSyntax, { span }: Term): number {
  return indexAt(tokens, span.end - 1) - indexAt(tokens, span.start) + 1;
}

function isApplication({ kind }: Term): boolean {
  return kind === "operator" || kind === "temporal";
}

/** Nothing, if the term has just one operator. */
export function bracketedFacts(syntax: SmvSyntax, root: Term): Fact[] {
  const term = withoutBrackets(root);
  const isNested = isApplication(term) && term.operands.map(withoutBrackets).some(isApplication);
  if (!isNested || lengthOf(syntax, term) > MAX_LENGTH_BRACKETED) return [];
  return [{ label: "Read as", text: `\`${bracketed(syntax, term)}\`` }];
}

/** The term's own text, with brackets put round each operand that has an operator. */
function bracketed(syntax: SmvSyntax, term: Term): string {
  if (!isApplication(term)) return excerpt(syntax, term.span, 80);
  let text = "";
  let copied = term.span.start;
  const copyTo = (end: number): void => {
    const between = excerpt(syntax, { start: copied, end });
    const isTight = (text === "" && /^[-!]$/.test(between)) || between.endsWith("[") || between === "]";
    text += `${text === "" || between === "]" ? "" : " "}${between}${isTight ? "" : " "}`;
  };
  for (const written of term.operands) {
    if (written.span.start > copied) copyTo(written.span.start);
    const operand = withoutBrackets(written);
    const [first] = operand.operands;
    const isNegatedName =
      operand.kind === "operator" && operand.operands.length === 1 && !isApplication(withoutBrackets(first));
    const isEnclosed =
      syntax.text[operand.span.start] === "[" &&
      operand.operands.length === 2 &&
      first.span.start > operand.span.start;
    const inner = bracketed(syntax, operand);
    // `!x = y` compares `!x`, which surprises; `!a & b` does not.
    const isPlain = isEnclosed || (isNegatedName && (term.hasTemporal || term.token.text in CONNECTIVES));
    text += isApplication(operand) && !isPlain ? `(${inner})` : inner;
    copied = written.span.end;
  }
  if (copied < term.span.end) copyTo(term.span.end);
  return text.trim();
}

export function propertyFacts({ syntax, analysis }: SmvFile, item: ItemOf<"property">): Fact[] {
  const facts = bracketedFacts(syntax, item.formula);
  const section = item.section.text;
  if (section === "COMPUTE" || lengthOf(syntax, item.formula) > MAX_LENGTH_IN_ENGLISH) return facts;
  const query = analysis.partialModel?.properties.find(({ span }) => span.start === item.span.start)?.query;
  const compiled = query?.kind === "ltl" || query?.kind === "ctl" ? query.formula : null;
  // PSL's operators are read as what they are translated to.
  const formula = formulaOf(syntax, item.formula) ?? compiled;
  if (!formula) return facts;
  const sentence = inEnglish(section === "INVARSPEC" ? apply("A", [apply("G", [formula])]) : formula);
  const isLinear = section === "LTLSPEC" || query?.kind === "ltl";
  const start =
    !item.formula.hasTemporal && section !== "INVARSPEC"
      ? "In every initial state: "
      : isLinear
        ? "On every path: "
        : "";
  const words = start ? start + sentence[0].toLowerCase() + sentence.slice(1) : sentence;
  const isFair =
    section !== "INVARSPEC" && syntax.tokens.some(({ text }) => /^(FAIRNESS|JUSTICE|COMPASSION)$/.test(text));
  return [...facts, { label: "In words", text: words + (isFair ? " Only fair paths count." : "") }];
}

function apply(
  kind: string,
  operands: Formula<unknown>[],
  parameters: readonly Term[] = [],
): Formula<unknown> {
  const [low, high = low] = parameters.map(({ token }) => Number(token.text));
  const bounds = parameters.length > 0 ? { low, high } : undefined;
  const [left, right] = operands;
  const parts = kind === "and" || kind === "or" ? { operands } : right ? { left, right } : { operand: left };
  return { kind, bounds, ...parts } as Formula<unknown>;
}

/** Null if it has an error, or an operator that is neither CTL's nor LTL's. */
function formulaOf(syntax: SmvSyntax, written: Term): Formula<unknown> | null {
  const term = withoutBrackets(written);
  const { kind, token, parameters } = term;
  const connective = kind === "operator" ? CONNECTIVES[token.text] : undefined;
  if (kind !== "temporal" && !connective) {
    if (term.hasTemporal || kind === "error") return null;
    return { kind: "atom", atom: null, text: excerpt(syntax, term.span, 60) };
  }
  const operands = term.operands.map((operand) => formulaOf(syntax, operand));
  if (!operands.every((operand) => operand !== null)) return null;
  if (connective) return apply(connective, operands);
  const [, quantifier, operator] = /^([AE]?)B?([XFGUVYZHOST]?)$/.exec(token.text) ?? [];
  if (!quantifier && !operator) return null;
  if (!quantifier || !operator) return apply(quantifier || operator, operands, parameters);
  return apply(quantifier, [apply(operator, operands, parameters)]);
}
