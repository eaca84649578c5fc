import { addWork } from "../base/work";
import { bitLength, gcd } from "./integers";

/** a₁x₁ + … + aₙxₙ + constant. No coefficient is zero. */
export interface Term {
  readonly coefficients: ReadonlyMap<string, bigint>;
  readonly constant: bigint;
}

/** Values by name. A Boolean variable is 0n or 1n, and a variable that is left out is 0n. */
export type Valuation = ReadonlyMap<string, bigint>;

const NO_COEFFICIENTS: ReadonlyMap<string, bigint> = new Map();

export function number(constant: bigint): Term {
  return { coefficients: NO_COEFFICIENTS, constant };
}

export function variable(name: string): Term {
  return { coefficients: new Map([[name, 1n]]), constant: 0n };
}

/** Adds up the coefficients of a name that comes twice. */
export function linear(summands: Iterable<readonly [string, bigint]>, constant = 0n): Term {
  const coefficients = new Map<string, bigint>();
  for (const [name, coefficient] of summands) {
    const total = (coefficients.get(name) ?? 0n) + coefficient;
    if (total === 0n) coefficients.delete(name);
    else coefficients.set(name, total);
  }
  addWork(0.2 * (1 + coefficients.size));
  return { coefficients, constant };
}

export function sum(terms: readonly Term[]): Term {
  return linear(
    terms.flatMap((term) => [...term.coefficients]),
    terms.reduce((total, term) => total + term.constant, 0n),
  );
}

export function add(a: Term, b: Term): Term {
  return sum([a, b]);
}

export function subtract(a: Term, b: Term): Term {
  return add(a, scale(b, -1n));
}

export function scale(term: Term, factor: bigint): Term {
  if (factor === 1n) return term;
  return linear(
    Array.from(term.coefficients, ([name, coefficient]) => [name, coefficient * factor]),
    term.constant * factor,
  );
}

export function shift(term: Term, amount: bigint): Term {
  return { coefficients: term.coefficients, constant: term.constant + amount };
}

export function coefficientOf(term: Term, name: string): bigint {
  return term.coefficients.get(name) ?? 0n;
}

export function without(term: Term, name: string): Term {
  const coefficients = new Map(term.coefficients);
  coefficients.delete(name);
  return { coefficients, constant: term.constant };
}

export function isConstant(term: Term): boolean {
  return term.coefficients.size === 0;
}

/** The greatest common divisor of the coefficients; 0 for a constant. */
export function content(term: Term): bigint {
  let divisor = 0n;
  for (const coefficient of term.coefficients.values()) divisor = gcd(divisor, coefficient);
  return divisor;
}

const WORD = 1n << 64n;

/** Roughly the machine words that a term takes. */
export function weightOf({ coefficients, constant }: Term): number {
  const wordsOf = (value: bigint): number => (value < WORD && value > -WORD ? 1 : bitLength(value) >> 6);
  let weight = wordsOf(constant);
  for (const value of coefficients.values()) weight += wordsOf(value);
  return weight;
}

/** The work of dividing a term by its content. A gcd takes time in the square of the numbers' length. */
export function contentWork(term: Term): number {
  const { size } = term.coefficients;
  return size + (weightOf(term) - size) ** 2;
}

/** Puts terms for variables, all at once. */
export function substituteInTerm(term: Term, terms: ReadonlyMap<string, Term>): Term {
  return sum([
    number(term.constant),
    ...Array.from(term.coefficients, ([name, factor]) => scale(terms.get(name) ?? variable(name), factor)),
  ]);
}

export function valueOf(term: Term, valuation: Valuation): bigint {
  addWork(0.1 * term.coefficients.size);
  let value = term.constant;
  for (const [name, coefficient] of term.coefficients) value += coefficient * (valuation.get(name) ?? 0n);
  return value;
}

/** A text that two terms share exactly if they are equal. */
export function keyOf({ coefficients, constant }: Term): string {
  addWork(0.3 * coefficients.size);
  const summands = Array.from(coefficients, ([name, value]) => `${name.length}:${name}*${value}`);
  return `${summands.sort().join()}+${constant}`;
}
