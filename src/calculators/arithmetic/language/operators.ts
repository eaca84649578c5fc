/** What the built-in operators mean, under their SMT-LIB names. */
import * as F from "../../../engine/arithmetic/formula";
import type { Formula, Sort } from "../../../engine/arithmetic/formula";
import { abs, bitLength } from "../../../engine/arithmetic/integers";
import * as T from "../../../engine/arithmetic/term";
import type { Term } from "../../../engine/arithmetic/term";
import type { Span } from "../../../engine/base/source";
import type { Reporter } from "../../../engine/syntax/reporter";
import type { Auxiliaries } from "./auxiliaries";
import { enforce } from "./limits";

export type Value = Term | Formula;

export function sortOf(value: Value): Sort {
  return "kind" in value ? "bool" : "int";
}

/** One use of an operator, whose operands have the right sorts. */
export interface Call {
  readonly terms: readonly Term[];
  readonly formulas: readonly Formula[];
  readonly span: Span;
  readonly operandSpans: readonly Span[];
  readonly auxiliaries: Auxiliaries;
  readonly reporter: Reporter;
  quote(span: Span): string;
}

export interface Operator {
  /** The sort of each operand; the last serves for the rest. Those that are "any" must agree. */
  readonly takes: readonly (Sort | "any")[];
  readonly least: number;
  readonly most: number;
  /** Not in the standard, so that a script may define the name itself. */
  readonly isExtension?: boolean;
  readonly apply: (call: Call) => Value;
}

function operator(takes: Operator["takes"], least: number, most: number, apply: Operator["apply"]): Operator {
  return { takes, least, most, apply };
}

function neighbours<Item>(items: readonly Item[], relate: (a: Item, b: Item) => Formula): Formula {
  return F.and(items.slice(1).map((item, index) => relate(items[index], item)));
}

function order(sign: bigint, gap: bigint): Operator {
  return operator(["int"], 2, Infinity, ({ terms, auxiliaries }) =>
    neighbours(terms, (a, b) => auxiliaries.compare("atMost", T.shift(T.scale(T.subtract(a, b), sign), gap))),
  );
}

function same({ auxiliaries }: Call, a: Value, b: Value): Formula {
  return "kind" in a ? F.iff(a, b as Formula) : auxiliaries.compare(0n, T.subtract(a, b as Term));
}

/** How many negations take the memory of one comparison. */
const PAIRS_PER_COMPARISON = 8;

function distinct(call: Call): Formula {
  const values = [...call.terms, ...call.formulas];
  enforce("distinct-size", values.length, call.span, call.reporter);
  // There are only two truth values.
  if (call.formulas.length > 2) return F.FALSE;
  // Each pair is a part of the formula, also where its comparison has been made before.
  call.auxiliaries.count((values.length * (values.length - 1)) / 2 / PAIRS_PER_COMPARISON);
  return F.and(values.flatMap((a, index) => values.slice(index + 1).map((b) => F.not(same(call, a, b)))));
}

function multiply({ terms, operandSpans, span, reporter, quote }: Call): Term {
  const varying = [...terms.keys()].filter((index) => !T.isConstant(terms[index]));
  if (varying.length > 1) {
    const [a, b] = varying.slice(0, 2).map((index) => quote(operandSpans[index]));
    reporter.fail(
      "nonlinear",
      `This is a product of two variables, ${a} and ${b}. In Presburger arithmetic one factor must be a constant.`,
      span,
    );
  }
  return terms.reduce((a, b) => {
    reporter.budget.countWork(T.weightOf(a));
    const product = T.isConstant(a) ? T.scale(b, a.constant) : T.scale(a, b.constant);
    for (const value of [product.constant, ...product.coefficients.values()])
      enforce("number-size", bitLength(value), span, reporter);
    return product;
  });
}

function constantOperand(
  { terms, operandSpans, reporter, quote }: Call,
  index: number,
  role: string,
): bigint {
  const span = operandSpans[index];
  if (!T.isConstant(terms[index]))
    reporter.fail(
      "nonlinear",
      `The ${role} ${quote(span)} is not a constant, as it must be in Presburger arithmetic.`,
      span,
    );
  return terms[index].constant;
}

function divisor(call: Call, index: number): bigint {
  const value = constantOperand(call, index, "divisor");
  if (value === 0n) call.reporter.fail("division-by-zero", "This divisor is zero.", call.operandSpans[index]);
  return value;
}

function power(call: Call): Term {
  const [base, exponent] = [constantOperand(call, 0, "base"), constantOperand(call, 1, "exponent")];
  if (exponent < 0n)
    call.reporter.fail(
      "unsupported-real",
      "A negative exponent does not give an integer.",
      call.operandSpans[1],
    );
  if (abs(base) <= 1n) return T.number(exponent === 0n ? 1n : base ** (2n - (exponent & 1n)));
  enforce("number-size", (bitLength(base) - 1) * Number(exponent), call.span, call.reporter);
  return T.number(base ** exponent);
}

function larger(auxiliaries: Auxiliaries, a: Term, b: Term, sign = 1n): Term {
  return auxiliaries.choice(auxiliaries.compare("atMost", T.scale(T.subtract(b, a), sign)), a, b);
}

const COMMON_OPERATORS: ReadonlyMap<string, Operator> = new Map(
  Object.entries<Operator>({
    true: operator([], 0, 0, () => F.TRUE),
    false: operator([], 0, 0, () => F.FALSE),
    not: operator(["bool"], 1, 1, ({ formulas }) => F.not(formulas[0])),
    and: operator(["bool"], 0, Infinity, ({ formulas }) => F.and(formulas)),
    or: operator(["bool"], 0, Infinity, ({ formulas }) => F.or(formulas)),
    xor: operator(["bool"], 2, Infinity, ({ formulas }) => formulas.reduce((a, b) => F.not(F.iff(a, b)))),
    "=>": operator(["bool"], 2, Infinity, ({ formulas }) => formulas.reduceRight((b, a) => F.implies(a, b))),
    "=": operator(["any"], 2, Infinity, (call) =>
      neighbours([...call.terms, ...call.formulas], (a, b) => same(call, a, b)),
    ),
    distinct: operator(["any"], 2, Infinity, distinct),
    ite: operator(["bool", "any"], 3, 3, ({ terms, formulas, auxiliaries }) =>
      terms.length > 0
        ? auxiliaries.choice(formulas[0], terms[0], terms[1])
        : F.ifThenElse(formulas[0], formulas[1], formulas[2]),
    ),
    "<=": order(1n, 0n),
    "<": order(1n, 1n),
    ">=": order(-1n, 0n),
    ">": order(-1n, 1n),
    "+": operator(["int"], 1, Infinity, ({ terms }) => T.sum(terms)),
    "-": operator(["int"], 1, Infinity, ({ terms: [first, ...rest] }) =>
      rest.length === 0 ? T.scale(first, -1n) : T.subtract(first, T.sum(rest)),
    ),
    "*": operator(["int"], 1, Infinity, multiply),
    div: operator(["int"], 2, Infinity, (call) =>
      call.terms.reduce((term, _, index) => call.auxiliaries.quotient(term, divisor(call, index))),
    ),
    mod: operator(["int"], 2, 2, (call) => call.auxiliaries.remainder(call.terms[0], divisor(call, 1))),
    abs: operator(["int"], 1, 1, ({ terms: [term], auxiliaries }) =>
      larger(auxiliaries, term, T.scale(term, -1n)),
    ),
    divisible: operator(["int"], 2, 2, (call) => call.auxiliaries.compare(divisor(call, 0), call.terms[1])),
    implies: operator(["bool"], 2, 2, ({ formulas }) => F.implies(formulas[0], formulas[1])),
    iff: operator(["bool"], 2, 2, ({ formulas }) => F.iff(formulas[0], formulas[1])),
  }),
);

/** The common operator of this name, for a spelling that z3 takes and so files have. */
function extension(name: string): Operator {
  return { ...(COMMON_OPERATORS.get(name) as Operator), isExtension: true };
}

/** z3's `rem` is `mod` with the sign of the divisor. */
function signedRemainder(call: Call): Term {
  const modulus = divisor(call, 1);
  return T.scale(call.auxiliaries.remainder(call.terms[0], modulus), modulus < 0n ? -1n : 1n);
}

export const SMTLIB_OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ...COMMON_OPERATORS,
  ["if", extension("ite")],
  ["implies", extension("implies")],
  ["iff", extension("iff")],
  ["rem", { ...extension("mod"), apply: signedRemainder }],
]);

export const PRES_OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ...COMMON_OPERATORS,
  ...Object.entries<Operator>({
    "^": operator(["int"], 2, 2, power),
    max: operator(["int"], 1, Infinity, ({ terms, auxiliaries }) =>
      terms.reduce((a, b) => larger(auxiliaries, a, b)),
    ),
    min: operator(["int"], 1, Infinity, ({ terms, auxiliaries }) =>
      terms.reduce((a, b) => larger(auxiliaries, a, b, -1n)),
    ),
    "∈nat": operator(["int"], 1, 1, ({ terms: [term], auxiliaries }) =>
      auxiliaries.compare("atMost", T.scale(term, -1n)),
    ),
    "∈int": operator(["int"], 1, 1, () => F.TRUE),
    "(mod)": operator(["int"], 3, 3, (call) =>
      call.auxiliaries.compare(divisor(call, 2), T.subtract(call.terms[0], call.terms[1])),
    ),
  }),
]);

const FOREIGN: readonly (readonly [RegExp, string, string])[] = [
  [/^(Real|\/|to_real|to_int|is_int)$/, "real", "the reals"],
  [/^(Array|select|store)$/, "array", "arrays"],
  [/^(BitVec|bv[a-z0-9]+|concat|extract|(zero|sign)_extend|int2bv|#[xb].*)$/, "bit-vector", "bit vectors"],
  [/^(String|RegLan|(str|re)\..*|".*)$/s, "string", "strings"],
  [/^(Float\d+|FloatingPoint|RoundingMode|fp(\..*)?)$/, "float", "floating-point numbers"],
];

/** Fails if `word` is a sort, an operator or a literal of another theory. */
export function refuseForeign(word: string, span: Span, reporter: Reporter): void {
  const [, code, theory] = FOREIGN.find(([pattern]) => pattern.test(word)) ?? [];
  if (!code) return;
  const advice = word === "/" ? " `div` divides integers." : "";
  reporter.fail(
    `unsupported-${code}`,
    `\`${word.slice(0, 40)}\` belongs to ${theory}. Munu decides only integers and Booleans.${advice}`,
    span,
  );
}
