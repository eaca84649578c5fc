/**
 * The constraints of a polyhedron, in normal form. Each speaks of a *form*: a sum of variables with
 * coprime factors, the first one positive. Parallel constraints thus share a key, and are tightened
 * to the integers: 2x + 4y ≤ 7 is held as x + 2y ≤ 3.
 */
import { addWork } from "../../base/work";
import { and, atMostZero, divides, type Formula, isZero, not, proposition } from "../formula";
import { ceilDiv, floorDiv, gcd, inverseModulo, mod } from "../integers";
import type { Valuation } from "../term";
import { type Linear, linearOf, negated, single, summandsOf, termOf, valueAt, withConstant } from "./linear";

/** low ≤ form ≤ high, where null is no bound. An equation has low = high. */
export interface Interval {
  readonly kind: "interval";
  readonly key: string;
  readonly form: Linear;
  readonly low: bigint | null;
  readonly high: bigint | null;
}

/** form ≡ residue (mod modulus), or its negation, which would otherwise take modulus − 1 polyhedra. */
export interface Congruence {
  readonly kind: "congruence";
  readonly key: string;
  readonly form: Linear;
  readonly formKey: string;
  readonly modulus: bigint;
  readonly residue: bigint;
  readonly holds: boolean;
}

/** A Boolean variable, the only name of the form, or its negation. */
export interface Truth {
  readonly kind: "truth";
  readonly key: string;
  readonly form: Linear;
  readonly holds: boolean;
}

export type Bound = Interval | Congruence | Truth;

/** Up to this modulus a congruence is scaled to begin with the factor 1. Beyond, that only inflates the rest. */
const SMALL_MODULUS = 1024n;

function keyOf({ names, factors }: Linear): string {
  addWork(0.2 * names.length);
  let key = "";
  for (let index = 0; index < names.length; index++)
    key += factors[index] === 1n ? `\0${names[index]}` : `\0${names[index]}\x01${factors[index]}`;
  return key;
}

function contentOf({ factors }: Linear): bigint {
  let divisor = 0n;
  for (let index = 0; index < factors.length && divisor !== 1n; index++)
    divisor = gcd(factors[index], divisor);
  return divisor;
}

/** low ≤ linear ≤ high, or its truth if that does not depend on the variables. */
export function interval(linear: Linear, low: bigint | null, high: bigint | null): Interval | boolean {
  const { names, factors, constant } = linear;
  if (names.length === 0) return (low === null || low <= constant) && (high === null || constant <= high);
  const divisor = factors[0] < 0n ? -contentOf(linear) : contentOf(linear);
  if (divisor < 0n) [low, high] = [high, low];
  if (low !== null) low = divisor === 1n ? low - constant : ceilDiv(low - constant, divisor);
  if (high !== null) high = divisor === 1n ? high - constant : floorDiv(high - constant, divisor);
  if (low !== null && high !== null && low > high) return false;
  const form = { names, factors: divisor === 1n ? factors : factors.map((a) => a / divisor), constant: 0n };
  return { kind: "interval", key: keyOf(form), form, low, high };
}

export function withRange({ key, form }: Interval, low: bigint | null, high: bigint | null): Interval {
  addWork(0.15);
  return { kind: "interval", key, form, low, high };
}

export function isEquation(bound: Bound): bound is Interval & { low: bigint; high: bigint } {
  return bound.kind === "interval" && bound.low !== null && bound.low === bound.high;
}

/** `times` · linear, with each factor at its smallest modulo `modulus`. */
function reduced(linear: Linear, modulus: bigint, times = 1n): Linear {
  const smallest = (factor: bigint): bigint => {
    const remainder = mod(factor * times, modulus);
    return 2n * remainder > modulus ? remainder - modulus : remainder;
  };
  return linearOf(
    summandsOf(linear).map(([name, factor]) => [name, smallest(factor)]),
    linear.constant * times,
  );
}

/** Says that `modulus` divides `linear`, or that it does not. */
export function congruence(linear: Linear, modulus: bigint, holds: boolean): Congruence | boolean {
  const common = gcd(contentOf(linear), modulus);
  if (linear.constant % common !== 0n) return !holds;
  if (common === modulus) return holds;
  modulus /= common;
  const factors = linear.factors.map((factor) => factor / common);
  let term = reduced({ names: linear.names, factors, constant: linear.constant / common }, modulus);
  if (modulus <= SMALL_MODULUS && gcd(term.factors[0], modulus) === 1n)
    term = reduced(term, modulus, inverseModulo(term.factors[0], modulus));
  else if (term.factors[0] < 0n) term = reduced(term, modulus, -1n);
  const content = contentOf(term);
  const form = { names: term.names, factors: term.factors.map((factor) => factor / content), constant: 0n };
  const residue = -term.constant * inverseModulo(content, modulus);
  return withResidue({ form, formKey: keyOf(form) }, modulus, residue, holds);
}

/** The key of the one congruence that a polyhedron may assert of a form. */
export function strideKey(formKey: string): string {
  return `%${formKey}`;
}

export function withResidue(
  { form, formKey }: Pick<Congruence, "form" | "formKey">,
  modulus: bigint,
  residue: bigint,
  holds: boolean,
): Congruence {
  if (!holds && modulus === 2n) [residue, holds] = [residue + 1n, true];
  residue = mod(residue, modulus);
  const key = holds ? strideKey(formKey) : `${residue}%${modulus}${formKey}`;
  return { kind: "congruence", key, form, formKey, modulus, residue, holds };
}

export function truthOf(name: string, holds: boolean): Truth {
  return { kind: "truth", key: `?${name}`, form: single(name), holds };
}

export function holdsAt(bound: Bound, point: Valuation): boolean {
  const value = valueAt(bound.form, point);
  if (bound.kind === "truth") return (value !== 0n) === bound.holds;
  if (bound.kind === "congruence") return (mod(value, bound.modulus) === bound.residue) === bound.holds;
  return (bound.low === null || bound.low <= value) && (bound.high === null || value <= bound.high);
}

/** An interval with two ends as two bounds, an equation too. Each of the results has one `opposite`. */
export function sidesOf(bound: Bound): Bound[] {
  if (bound.kind !== "interval" || bound.low === null || bound.high === null) return [bound];
  return [withRange(bound, bound.low, null), withRange(bound, null, bound.high)];
}

/** The negation of one of the `sidesOf` a bound. */
export function opposite(side: Bound): Bound {
  if (side.kind === "truth") return { ...side, holds: !side.holds };
  if (side.kind === "congruence") return withResidue(side, side.modulus, side.residue, !side.holds);
  return withRange(
    side,
    side.high === null ? null : side.high + 1n,
    side.low === null ? null : side.low - 1n,
  );
}

/** The same constraint on `linear` = `scale` · form, for a positive scale. */
export function restated(bound: Bound, linear: Linear, scale = 1n): Bound | boolean {
  if (bound.kind === "truth") return truthOf(linear.names[0], bound.holds);
  if (bound.kind === "congruence") {
    const shifted = withConstant(linear, linear.constant - bound.residue * scale);
    return congruence(shifted, bound.modulus * scale, bound.holds);
  }
  const { low, high } = bound;
  return interval(linear, low === null ? null : low * scale, high === null ? null : high * scale);
}

/** An atom or a negated atom as a bound. Null for any other formula, and for ≠, which is not convex. */
export function boundOf(formula: Formula): Bound | boolean | null {
  const holds = formula.kind !== "not";
  const atom = formula.kind === "not" ? formula.operand : formula;
  if (atom.kind === "constant") return atom.value === holds;
  if (atom.kind === "boolean") return truthOf(atom.name, holds);
  if (!("term" in atom)) return null;
  const linear = linearOf(atom.term.coefficients, atom.term.constant);
  if (atom.kind === "divides") return congruence(linear, atom.modulus, holds);
  if (atom.kind === "equal") return holds ? interval(linear, 0n, 0n) : null;
  return holds ? interval(linear, null, 0n) : interval(linear, 1n, null);
}

export function formulaOfBound(bound: Bound): Formula {
  if (bound.kind !== "interval") {
    const atom =
      bound.kind === "truth"
        ? proposition(bound.form.names[0])
        : divides(bound.modulus, termOf(withConstant(bound.form, -bound.residue)));
    return bound.holds ? atom : not(atom);
  }
  if (isEquation(bound)) return isZero(termOf(withConstant(bound.form, -bound.low)));
  const { form, low, high } = bound;
  return and([
    ...(low === null ? [] : [atMostZero(termOf(withConstant(negated(form), low)))]),
    ...(high === null ? [] : [atMostZero(termOf(withConstant(form, -high)))]),
  ]);
}
