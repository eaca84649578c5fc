/** Formulas as text. Both notations are read back by the `.pres` language. */
import { foldDag } from "../base/traverse";
import { abbreviated } from "../base/wording";
import { type Constraint, type Formula, isConstraint, operandsOf, type Variable } from "./formula";
import { abs, mod } from "./integers";
import { linear, scale, shift, type Term } from "./term";

const SYMBOLS = {
  unicode: {
    minus: "−",
    atMost: "≤",
    atLeast: "≥",
    unequal: "≠",
    not: "¬",
    and: "∧",
    or: "∨",
    implies: "→",
    iff: "↔",
    exists: "∃",
    forall: "∀",
    congruent: "≡",
  },
  ascii: {
    minus: "-",
    atMost: "<=",
    atLeast: ">=",
    unequal: "!=",
    not: "!",
    and: "&",
    or: "or",
    implies: "->",
    iff: "<->",
    exists: "exists ",
    forall: "forall ",
    congruent: "=",
  },
};

export type Notation = keyof typeof SYMBOLS;

export interface PrintOptions {
  readonly notation?: Notation;
  /** A longer text is cut and ends in "…". A DAG can be exponentially longer as text. */
  readonly maxLength?: number;
}

const QUANTIFIER = 0;
const IFF = 1;
const IMPLIES = 2;
const OR = 3;
const AND = 4;
const RELATION = 5;
const PRIMARY = 6;

interface Printed {
  readonly text: string;
  readonly binding: number;
}

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  "and or not xor implies iff exists forall true false TRUE FALSE True False div mod divides let over int nat bool".split(
    " ",
  ),
);

/** A name that the notation could not read bare stands in double quotes. */
export function printName(name: string): string {
  return /^[\p{L}_][\p{L}\p{N}_'′]*$/u.test(name) && !RESERVED_WORDS.has(name) ? name : `"${name}"`;
}

export function printTerm(term: Term, notation: Notation = "unicode"): string {
  const { minus } = SYMBOLS[notation];
  const summands = Array.from(term.coefficients, ([name, value]) => ({
    value,
    text: (abs(value) === 1n ? "" : abs(value)) + printName(name),
  }));
  if (term.constant !== 0n || summands.length === 0)
    summands.push({ value: term.constant, text: String(abs(term.constant)) });
  return summands
    .map(({ value, text }, index) =>
      index === 0 ? (value < 0n ? minus : "") + text : ` ${value < 0n ? minus : "+"} ${text}`,
    )
    .join("");
}

/** Moves each summand to the side on which it is positive: x − y + 1 ≤ 0 is written x < y. */
function printConstraint(constraint: Constraint, negated: boolean, notation: Notation): string {
  const symbols = SYMBOLS[notation];
  const show = (term: Term): string => printTerm(term, notation);
  if (constraint.kind === "divides") {
    const { term, modulus } = constraint;
    const relation = negated ? (notation === "ascii" ? "!=" : "≢") : symbols.congruent;
    return `${show(linear(term.coefficients))} ${relation} ${mod(-term.constant, modulus)} (mod ${modulus})`;
  }
  const isEquation = constraint.kind === "equal";
  const term = negated && !isEquation ? shift(scale(constraint.term, -1n), 1n) : constraint.term;
  const left = linear([...term.coefficients].filter(([, value]) => value > 0n));
  const right = scale(linear([...term.coefficients].filter(([, value]) => value < 0n)), -1n);
  const equals = negated ? symbols.unequal : "=";
  if (left.coefficients.size === 0)
    return `${show(right)} ${isEquation ? equals : symbols.atLeast} ${show(shift(left, term.constant))}`;
  if (!isEquation && term.constant === 1n && right.coefficients.size > 0)
    return `${show(left)} < ${show(right)}`;
  return `${show(left)} ${isEquation ? equals : symbols.atMost} ${show(shift(right, -term.constant))}`;
}

function printBinder({ name, sort }: Variable): string {
  return printName(name) + (sort === "bool" ? ": bool" : "");
}

export function printFormula(formula: Formula, options: PrintOptions = {}): string {
  const { notation = "unicode", maxLength = 100_000 } = options;
  const symbols = SYMBOLS[notation];
  const within = (binding: number, operand: Printed): string =>
    operand.binding >= binding ? operand.text : `(${operand.text})`;
  /** ¬a ∨ b, with a compound a, reads better as a → b. */
  const premiseOf = (part: Formula): Formula | null =>
    part.kind === "or" && part.operands.length === 2 && part.operands[0].kind === "not"
      ? part.operands[0].operand
      : null;
  const partsOf = (part: Formula): readonly Formula[] => {
    const premise = premiseOf(part);
    return premise ? [premise, operandsOf(part)[1]] : operandsOf(part);
  };

  function print(part: Formula, operands: Printed[]): Printed {
    const infix = (symbol: string, binding: number, least = binding): Printed => ({
      text: operands.map((operand) => within(least, operand)).join(` ${symbol} `),
      binding,
    });
    switch (part.kind) {
      case "constant":
        return { text: String(part.value), binding: PRIMARY };
      case "boolean":
        return { text: printName(part.name), binding: PRIMARY };
      case "equal":
      case "atMost":
      case "divides":
        return { text: printConstraint(part, false, notation), binding: RELATION };
      case "not":
        return isConstraint(part.operand)
          ? { text: printConstraint(part.operand, true, notation), binding: RELATION }
          : { text: symbols.not + within(PRIMARY, operands[0]), binding: PRIMARY };
      case "and":
        return infix(symbols.and, AND);
      case "or":
        return premiseOf(part) ? infix(symbols.implies, IMPLIES, OR) : infix(symbols.or, OR);
      case "iff":
        return infix(symbols.iff, IFF, OR);
      case "exists":
      case "forall": {
        const binders = part.variables.map(printBinder).join(", ");
        return { text: `${symbols[part.kind]}${binders}. ${operands[0].text}`, binding: QUANTIFIER };
      }
    }
  }

  return foldDag<Formula, Printed>(formula, partsOf, (part, operands) => {
    const { text, binding } = print(part, operands);
    return { text: abbreviated(text, maxLength), binding };
  }).text;
}

/** What fits a caption or a message. */
export const MAX_SHORT_LENGTH = 160;

export function shortText(formula: Formula): string {
  return printFormula(formula, { maxLength: MAX_SHORT_LENGTH });
}
