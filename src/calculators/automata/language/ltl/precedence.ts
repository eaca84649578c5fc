/** How NuSMV, Spin and Spot group operators, and the warning where they differ. */
import { operatorTable, type Level, type OperatorTable } from "../../../../engine/syntax/pratt";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import { readBounds } from "./bounds";
import { COMPARISONS, SPELLINGS, type OperatorName } from "./lexicon";
import type { Written } from "./written";

export type Dialect = "NuSMV" | "Spin" | "Spot";

const spelt = (...names: OperatorName[]): string => names.map((name) => SPELLINGS[name]).join(" ");
const untils = (rightAssociative: boolean): Level<Written> => [
  { infix: spelt("U", "V", "S", "T"), rightAssociative, parameters: readBounds },
  { infix: spelt("W", "M"), rightAssociative },
];
const PREFIXES: Level<Written> = [
  { prefix: spelt("X", "F", "G", "H", "O"), parameters: readBounds },
  { prefix: spelt("not", "Y", "Z") },
];
/** Only NuSMV has `xnor`, so it is always where NuSMV has it. */
const OR = `${spelt("or")} xnor`;

/** Loosest first. A spelling that is listed twice has its later place. */
export const TABLES: Readonly<Record<Dialect, OperatorTable<Written>>> = {
  NuSMV: operatorTable([
    [{ infix: spelt("implies"), rightAssociative: true }],
    [{ infix: spelt("iff") }],
    [{ infix: `${OR} ${spelt("xor")}` }],
    [{ infix: spelt("and") }],
    untils(false),
    PREFIXES,
  ]),
  Spin: operatorTable([
    [{ infix: spelt("implies", "iff") }],
    [{ infix: OR }],
    [{ infix: spelt("xor") }],
    [{ infix: spelt("and") }],
    untils(false),
    // In Promela these three work on bits, as in C.
    [{ infix: "|" }],
    [{ infix: "^" }],
    [{ infix: "&" }],
    PREFIXES,
  ]),
  Spot: operatorTable([
    [{ infix: spelt("implies", "iff"), rightAssociative: true }],
    [{ infix: OR }],
    [{ infix: spelt("xor") }],
    [{ infix: spelt("and") }],
    untils(true),
    PREFIXES,
  ]),
};

const UNTILS = new Set<OperatorName | null>(["U", "V", "W", "M", "S", "T"]);
const powerInSpot = (name: OperatorName | null): number =>
  (name && TABLES.Spot.infix.get(SPELLINGS[name].split(" ")[0])?.power) ?? Infinity;

export function warnOfPrecedence(
  { text, reporter }: TokenStream,
  dialect: Dialect,
  operator: OperatorName,
  operands: readonly Written[],
): void {
  for (const operand of operands) {
    const { start, end } = operand.span;
    const other = dissenter(dialect, operator, operand, operands.length > 1 && operand === operands[0], text);
    if (!other) continue;
    const edits = [
      { span: { start, end: start }, text: "(" },
      { span: { start: end, end }, text: ")" },
    ];
    const precedent = other === dialect ? "" : `, as ${dialect} does`;
    reporter.add({
      severity: "warning",
      code: "unclear-precedence",
      message: `This part is read first${precedent}. ${other} may group the formula otherwise.`,
      span: operand.span,
      fixes: [{ title: "Add brackets", edits }],
    });
  }
}

/** A tool that may not give all of this operand to the operator. */
function dissenter(
  dialect: Dialect,
  operator: OperatorName,
  { operator: inner, closed, span }: Written,
  isLeft: boolean,
  text: string,
): Dialect | null {
  if (operator === "not" && !inner && dialect === "Spin") {
    // Promela reads `!n > 1` as `(!n) > 1`.
    const source = text.slice(span.start, span.end);
    return /^\w/.test(source) && COMPARISONS.some((sign) => source.includes(sign)) ? "Spin" : null;
  }
  if (closed) return null;
  const pair = [operator, inner].sort().join();
  const isChain = (UNTILS.has(operator) && UNTILS.has(inner)) || pair === "iff,implies";
  if (dialect === "Spin") {
    const isLooser = powerInSpot(inner) < powerInSpot(operator);
    return isChain || pair === "implies,implies" || isLooser ? "Spot" : null;
  }
  const isBoxed = /^(\[\]|<>|always|eventually)/.test(text.slice(span.start, span.start + 10));
  if (isLeft && isBoxed && UNTILS.has(operator)) return "Spin";
  if (!isChain && pair !== "or,xor") return null;
  return dialect === "NuSMV" ? "Spot" : "NuSMV";
}
