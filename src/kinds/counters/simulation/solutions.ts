/** The solutions of a formula, which may be infinitely many, with the values nearest to zero first. */
import { and, atMost, equal, type Formula, not, or } from "../../../engine/arithmetic/formula";
import { decideByOmega } from "../../../engine/arithmetic/polyhedra/decide";
import { number, scale, type Valuation, variable } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import { drain } from "../../../engine/base/steps";
import { substituted } from "../model/affine";

export interface Solutions {
  /** The variables that differ between solutions. */
  readonly free: readonly string[];
  /** Those that have the given values. Each comes once, and after finitely many others. */
  having(values: Valuation): Iterable<Valuation>;
}

function given(formula: Formula, values: Iterable<readonly [string, bigint]>): Formula {
  return substituted(formula, new Map(Array.from(values, ([name, value]) => [name, number(value)])));
}

/** The least m ≥ `from` such that a solution has `name` = `sign` · m, by bisection. */
function leastMagnitude(
  formula: Formula,
  name: string,
  sign: bigint,
  from: bigint,
  budget: Budget,
): bigint | null {
  const term = scale(variable(name), sign);
  const between = (low: bigint, high: bigint | null): bigint | null => {
    const bounds = [atMost(number(low), term), ...(high === null ? [] : [atMost(term, number(high))])];
    const solution = drain(decideByOmega(and([formula, ...bounds]), budget));
    return solution && sign * (solution.get(name) ?? 0n);
  };
  let high = between(from, null);
  for (let low = from; high !== null && low < high;) {
    // The very next value is the likeliest.
    const middle: bigint = low === from ? low : (low + high) / 2n;
    const found = between(low, middle);
    if (found === null) low = middle + 1n;
    else high = found;
  }
  return high;
}

/** The next value that `name` has in a solution, in the order 0, 1, −1, 2, −2, … After null, the first. */
function valueAfter(formula: Formula, name: string, last: bigint | null, budget: Budget): bigint | null {
  const [upFrom, downFrom] =
    last === null ? [0n, 1n] : last > 0n ? [last + 1n, last] : [1n - last, 1n - last];
  const up = leastMagnitude(formula, name, 1n, upFrom, budget);
  if (up !== null && up <= downFrom) return up;
  const down = leastMagnitude(formula, name, -1n, downFrom, budget);
  return down !== null && (up === null || down < up) ? -down : up;
}

/**
 * A breadth-first search of a tree of solutions. A child gives one variable its next value, and the later ones their
 * first. Only the variable that made a node, and those after it, may make its children, so no solution comes twice.
 */
function* smallestFirst(formula: Formula, names: readonly string[], budget: Budget): Iterable<bigint[]> {
  const extend = (values: bigint[], last: bigint | null): bigint[] | null => {
    const known = values.map((value, at) => [names[at], value] as const);
    const next = valueAfter(given(formula, known), names[values.length], last, budget);
    return next === null ? null : [...values, next];
  };
  const queue: { before: bigint[]; last: bigint | null }[] = [{ before: [], last: null }];
  for (const { before, last } of queue) {
    let values = extend(before, last);
    while (values && values.length < names.length) values = extend(values, null);
    if (!values) continue;
    yield values;
    for (let at = before.length; at < names.length; at++)
      queue.push({ before: values.slice(0, at), last: values[at] });
  }
}

/** Null if there is none. The formula has no quantifier, and no variable but `names`. */
export function solutionsOf(formula: Formula, names: readonly string[], budget: Budget): Solutions | null {
  const first = drain(decideByOmega(formula, budget));
  if (!first) return null;
  const forced = new Map(names.map((name) => [name, first.get(name) ?? 0n]));
  for (;;) {
    const differs = or(Array.from(forced, ([name, value]) => not(equal(variable(name), number(value)))));
    const other = drain(decideByOmega(and([formula, differs]), budget));
    if (!other) break;
    for (const [name, value] of forced) if ((other.get(name) ?? 0n) !== value) forced.delete(name);
  }
  const free = names.filter((name) => !forced.has(name));
  return {
    free,
    *having(values) {
      if ([...values].some(([name, value]) => (forced.get(name) ?? value) !== value)) return;
      const known = [...forced, ...values];
      const rest = given(formula, known);
      const open = free.filter((name) => !values.has(name));
      if (open.length > 0) {
        for (const solution of smallestFirst(rest, open, budget))
          yield new Map([...known, ...solution.map((value, at) => [open[at], value] as const)]);
      } else if (drain(decideByOmega(rest, budget))) yield new Map(known);
    },
  };
}
