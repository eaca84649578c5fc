/** A formula as it was written, beside what it means: `p W q` has two parts, though it means `q V (p ∨ q)`. */
import type { Span } from "../../../../engine/base/source";
import { foldDag } from "../../../../engine/base/traverse";
import type { Bounds, Formula } from "../../../../engine/logic/formula";
import type { OperatorName } from "./lexicon";

export interface Written {
  /** An atom is its name without quotes, or its comparison with single spaces. */
  readonly formula: Formula<string>;
  readonly span: Span;
  /** Null for an atom or a constant. */
  readonly operator: OperatorName | null;
  readonly bounds?: Bounds;
  readonly parts: readonly Written[];
  /** Whether brackets, or a name, hold it together. */
  readonly closed: boolean;
  /** Of `formula` as a tree, with every shared part counted each time. */
  readonly size: number;
  readonly depth: number;
}

const SIGNS: Partial<Record<OperatorName, string>> = {
  not: "¬",
  and: "∧",
  or: "∨",
  implies: "→",
  iff: "↔",
  xor: "⊕",
};
const MAX_LABEL_LENGTH = 300;

export function leaf(formula: Formula<string>, span: Span): Written {
  return { formula, span, operator: null, parts: [], closed: true, size: 1, depth: 1 };
}

export function meaningOf(
  operator: OperatorName,
  operands: Formula<string>[],
  span: Span,
  bounds?: Bounds,
): Formula<string> {
  const [left, right] = operands;
  if (bounds?.high === Infinity) {
    // F[2:] f is F[2,2] F f. So for G, O and H.
    const unbounded = meaningOf(operator, operands, span);
    return meaningOf(operator, [unbounded], span, { low: bounds.low, high: bounds.low });
  }
  switch (operator) {
    case "and":
    case "or":
      return { kind: operator, operands, span };
    case "implies":
    case "iff":
    case "xor":
      return { kind: operator, left, right, span };
    case "W":
      return { kind: "V", left: right, right: { kind: "or", operands }, span };
    case "M":
      return { kind: "U", left: right, right: { kind: "and", operands }, span };
    case "U":
    case "V":
    case "S":
    case "T":
      return { kind: operator, left, right, span, bounds };
    case "not":
      return { kind: "not", operand: left, span };
    default:
      return { kind: operator === "X" && bounds ? "F" : operator, operand: left, span, bounds };
  }
}

/** With ∧ ∨ ¬, and cut short if it is long. Pass the same `labels` for the parts of one formula. */
export function labelOf(written: Written, labels = new Map<Written, string>()): string {
  const write = ({ formula, operator, bounds, parts }: Written, texts: string[]): string => {
    if (!operator) return leafLabel(formula);
    const sign =
      (SIGNS[operator] ?? operator) +
      (bounds ? `[${bounds.low},${bounds.high < Infinity ? bounds.high : "∞"}]` : "");
    const isLoose = (part: Written, text: string): boolean =>
      part.operator ? part.parts.length > 1 : parts.length === 1 && /^[^"]* /.test(text);
    const operands = texts.map((text, index) => (isLoose(parts[index], text) ? `(${text})` : text));
    const text =
      parts.length > 1 ? operands.join(` ${sign} `) : sign + (operator === "not" ? "" : " ") + operands[0];
    return text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH)}…` : text;
  };
  return foldDag(written, ({ parts }) => parts, write, labels);
}

/** Whether `labelOf` has left nothing out, so that the label tells its formula from every other. */
export function isWhole(label: string): boolean {
  return label.length <= MAX_LABEL_LENGTH;
}

function leafLabel(formula: Formula<string>): string {
  if (formula.kind === "not") return leafLabel(formula.operand).replace(" = ", " ≠ ");
  return formula.kind === "atom" ? formula.text : String(formula.kind === "constant" && formula.value);
}
