/** Terms as sorted arrays, so that adding two is one merge. Elimination does little else. */
import { addWork } from "../../base/work";
import { floorDiv } from "../integers";
import type { Term, Valuation } from "../term";

export interface Linear {
  /** In increasing order. */
  readonly names: readonly string[];
  /** One for each name, and never zero. */
  readonly factors: readonly bigint[];
  readonly constant: bigint;
}

export function linearOf(summands: Iterable<readonly [string, bigint]>, constant = 0n): Linear {
  const sorted = [...summands].filter(([, factor]) => factor !== 0n).sort(([a], [b]) => (a < b ? -1 : 1));
  addWork(0.2 * sorted.length);
  return { names: sorted.map(([name]) => name), factors: sorted.map(([, factor]) => factor), constant };
}

export function single(name: string): Linear {
  return { names: [name], factors: [1n], constant: 0n };
}

export function summandsOf({ names, factors }: Linear): [string, bigint][] {
  return names.map((name, index) => [name, factors[index]]);
}

export function termOf(linear: Linear): Term {
  return { coefficients: new Map(summandsOf(linear)), constant: linear.constant };
}

export function factorOf({ names, factors }: Linear, name: string): bigint {
  const index = names.indexOf(name);
  return index < 0 ? 0n : factors[index];
}

export function withConstant({ names, factors }: Linear, constant: bigint): Linear {
  return { names, factors, constant };
}

export function negated({ names, factors, constant }: Linear): Linear {
  return { names, factors: factors.map((factor) => -factor), constant: -constant };
}

/** a·left + b·right, for an a and a b that are not zero. */
export function combine(a: bigint, left: Linear, b: bigint, right: Linear): Linear {
  addWork(0.1 * (left.names.length + right.names.length));
  const names: string[] = [];
  const factors: bigint[] = [];
  for (let i = 0, j = 0; i < left.names.length || j < right.names.length;) {
    const fromLeft = j === right.names.length || (i < left.names.length && left.names[i] <= right.names[j]);
    const name = fromLeft ? left.names[i] : right.names[j];
    let factor = fromLeft ? a * left.factors[i++] : 0n;
    if (j < right.names.length && right.names[j] === name) factor += b * right.factors[j++];
    if (factor === 0n) continue;
    names.push(name);
    factors.push(factor);
  }
  return { names, factors, constant: a * left.constant + b * right.constant };
}

export function valueAt({ names, factors, constant }: Linear, point: Valuation): bigint {
  addWork(0.02 * names.length);
  let value = constant;
  for (let index = 0; index < names.length; index++)
    value += factors[index] * (point.get(names[index]) ?? 0n);
  return value;
}

/** The value of `name` at which `equation` is zero, when the other variables are as in `point`. */
export function solveFor(equation: Linear, name: string, point: Valuation): bigint {
  return (point.get(name) ?? 0n) - valueAt(equation, point) / factorOf(equation, name);
}

/** The integer nearest to a / b. */
export function nearest(a: bigint, b: bigint): bigint {
  return floorDiv(2n * a + b, 2n * b);
}
