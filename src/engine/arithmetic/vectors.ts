/**
 * Arithmetic on vectors of BDDs, by the schoolbook circuits. Each vector carries an interval and is
 * only as wide as that needs, so `n + 1` on `0..3` has three bits and not thirty-two. Results are
 * exact; `wrap` cuts them to a machine type.
 */
import { bitLength } from "./integers";
import { type Bdd, type BddManager, FALSE, TRUE } from "../bdd/manager";

/**
 * A number that depends on BDD variables. At a valuation outside the domains, or at one where its
 * expression fails, the bits mean nothing and may leave the interval.
 */
export interface Vector {
  /** Least significant first. Two's complement if `low` is negative, and unsigned otherwise. */
  readonly bits: readonly Bdd[];
  readonly low: bigint;
  readonly high: bigint;
}

const least = (values: readonly bigint[]): bigint => values.reduce((a, b) => (b < a ? b : a));
const greatest = (values: readonly bigint[]): bigint => values.reduce((a, b) => (b > a ? b : a));

function widthOf(low: bigint, high: bigint): number {
  return low < 0n ? bitLength(greatest([~low, high])) + 1 : bitLength(high);
}

/** A bit at any position: past the end, the sign. */
export function bitOf({ bits, low }: Vector, position: number): Bdd {
  if (position < bits.length) return bits[position];
  return low < 0n ? bits[bits.length - 1] : FALSE;
}

/** Asks for the bits that the interval needs, in rising order. */
export function vector(low: bigint, high: bigint, bitAt: (position: number) => Bdd): Vector {
  if (low === high) return constant(low);
  const bits: Bdd[] = [];
  for (let position = 0, width = widthOf(low, high); position < width; position++) bits.push(bitAt(position));
  return { bits, low, high };
}

export function constant(value: bigint): Vector {
  const digits = value < 0n ? BigInt.asUintN(widthOf(value, value), value) : value;
  const bits = digits === 0n ? [] : Array.from(digits.toString(2), (digit) => (digit === "1" ? TRUE : FALSE));
  return { bits: bits.reverse(), low: value, high: value };
}

export const ZERO = constant(0n);

export function unsigned(bits: readonly Bdd[]): Vector {
  return { bits, low: 0n, high: (1n << BigInt(bits.length)) - 1n };
}

export interface MachineType {
  readonly width: number;
  readonly signed: boolean;
}

export function ofType({ width, signed }: MachineType, bitAt: (position: number) => Bdd): Vector {
  const size = 1n << BigInt(width);
  const low = signed ? -size / 2n : 0n;
  return vector(low, low + size - 1n, bitAt);
}

/** Like `vector`, but the bits beyond the type's width are never asked for. */
function wrapped(low: bigint, high: bigint, type: MachineType, bitAt: (position: number) => Bdd): Vector {
  const cut = (value: bigint): bigint => (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.width, value);
  return cut(high) - cut(low) === high - low ? vector(cut(low), cut(high), bitAt) : ofType(type, bitAt);
}

export function wrap(value: Vector, type: MachineType): Vector {
  return wrapped(value.low, value.high, type, (position) => bitOf(value, position));
}

export function choose(bdd: BddManager, condition: Bdd, a: Vector, b: Vector): Vector {
  if (condition === TRUE) return a;
  if (condition === FALSE) return b;
  return vector(least([a.low, b.low]), greatest([a.high, b.high]), (position) =>
    bdd.ite(condition, bitOf(a, position), bitOf(b, position)),
  );
}

export function equal(bdd: BddManager, a: Vector, b: Vector): Bdd {
  if (a.high < b.low || b.high < a.low) return FALSE;
  const width = widthOf(least([a.low, b.low]), greatest([a.high, b.high]));
  let result = TRUE;
  for (let position = 0; position < width && result !== FALSE; position++) {
    result = bdd.and(result, bdd.iff(bitOf(a, position), bitOf(b, position)));
  }
  return result;
}

export function less(bdd: BddManager, a: Vector, b: Vector): Bdd {
  if (a.high < b.low) return TRUE;
  if (a.low >= b.high) return FALSE;
  const low = least([a.low, b.low]);
  const width = widthOf(low, greatest([a.high, b.high]));
  let result = FALSE;
  for (let position = 0; position < width; position++) {
    const [x, y] = [bitOf(a, position), bitOf(b, position)];
    const isSign = low < 0n && position === width - 1;
    result = bdd.ite(bdd.xor(x, y), isSign ? x : y, result);
  }
  return result;
}

export function between(bdd: BddManager, value: Vector, low: bigint, high: bigint): Bdd {
  return bdd.not(bdd.or(less(bdd, value, constant(low)), less(bdd, constant(high), value)));
}

/** A ripple-carry adder, as a function to call once for each position in rising order. */
function adder(bdd: BddManager, a: Vector, b: Vector, subtracts: boolean): (position: number) => Bdd {
  let carry = subtracts ? TRUE : FALSE;
  let [differ, previous] = [TRUE, FALSE];
  return (position) => {
    carry = bdd.ite(differ, carry, previous);
    previous = bitOf(a, position);
    differ = subtracts ? bdd.iff(previous, bitOf(b, position)) : bdd.xor(previous, bitOf(b, position));
    return bdd.xor(differ, carry);
  };
}

export function add(bdd: BddManager, a: Vector, b: Vector): Vector {
  return vector(a.low + b.low, a.high + b.high, adder(bdd, a, b, false));
}

export function subtract(bdd: BddManager, a: Vector, b: Vector): Vector {
  return vector(a.low - b.high, a.high - b.low, adder(bdd, a, b, true));
}

/** Shift and add. It takes the type, since the bits that wrapping would drop cost the most. */
export function multiply(bdd: BddManager, a: Vector, b: Vector, type: MachineType): Vector {
  if (a.low === a.high && b.low !== b.high) return multiply(bdd, b, a, type);
  const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
  const [low, high] = [least(corners), greatest(corners)];
  const columns = { width: Math.min(widthOf(low, high), type.width), signed: low < 0n };
  const mark = bdd.mark();
  let sum = ZERO;
  for (const [shift, bit] of b.bits.entries()) {
    if (bit === FALSE) continue;
    const row = ofType(columns, (position) =>
      position < shift ? FALSE : bdd.and(bit, bitOf(a, position - shift)),
    );
    sum = ofType(columns, adder(bdd, sum, row, b.low < 0n && shift === b.bits.length - 1));
    bdd.release(mark, sum.bits);
  }
  return wrapped(low, high, type, (position) => bitOf(sum, position));
}

const signOf = (value: Vector): Bdd => bitOf(value, Infinity);

function negateIf(bdd: BddManager, condition: Bdd, value: Vector): Vector {
  return condition === FALSE ? value : choose(bdd, condition, subtract(bdd, ZERO, value), value);
}

/** The same bits, in an interval that is known to be tighter. */
function narrow(value: Vector, low: bigint, high: bigint): Vector {
  return vector(low, high, (position) => bitOf(value, position));
}

function magnitude(bdd: BddManager, value: Vector): Vector {
  if (value.low >= 0n) return value;
  return narrow(negateIf(bdd, signOf(value), value), 0n, greatest([-value.low, value.high]));
}

/** Restoring division of the magnitudes, with C's signs. Where `b` is zero the result means nothing. */
export function divide(bdd: BddManager, a: Vector, b: Vector): { quotient: Vector; remainder: Vector } {
  const [dividend, divisor] = [magnitude(bdd, a), magnitude(bdd, b)];
  if (divisor.high === 0n) return { quotient: ZERO, remainder: ZERO };
  const mark = bdd.mark();
  const digits: Bdd[] = [];
  let rest = ZERO;
  for (const bit of dividend.bits.toReversed()) {
    const doubled = vector(0n, 2n * rest.high + 1n, (position) =>
      position ? bitOf(rest, position - 1) : bit,
    );
    const fits = bdd.not(less(bdd, doubled, divisor));
    const reduced = choose(bdd, fits, subtract(bdd, doubled, divisor), doubled);
    rest = narrow(reduced, 0n, least([doubled.high, divisor.high - 1n]));
    digits.unshift(fits);
    bdd.release(mark, [...digits, ...rest.bits]);
  }
  const quotient = narrow(unsigned(digits), 0n, dividend.high / greatest([divisor.low, 1n]));
  return {
    quotient: negateIf(bdd, bdd.xor(signOf(a), signOf(b)), quotient),
    remainder: negateIf(bdd, signOf(a), rest),
  };
}

/** A barrel shifter, for amounts from 0 to the width. A shift to the right keeps the sign. */
export function shift(
  bdd: BddManager,
  value: Vector,
  amount: Vector,
  left: boolean,
  type: MachineType,
): Vector {
  let result = value;
  for (let stage = 0; 2 ** stage <= type.width; stage++) {
    const [source, distance] = [result, left ? -(2 ** stage) : 2 ** stage];
    const moved = ofType(type, (position) =>
      position + distance < 0 ? FALSE : bitOf(source, position + distance),
    );
    result = choose(bdd, bitOf(amount, stage), moved, source);
  }
  return result;
}
