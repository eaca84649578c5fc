/** Simultaneous affine updates x ↦ Mx + b, and what they do to formulas and polyhedra. */
import {
  type Formula,
  isConstraint,
  operandsOf,
  withOperands,
  withTerm,
} from "../../../engine/arithmetic/formula";
import { type Bound, interval, isEquation, restated } from "../../../engine/arithmetic/polyhedra/bounds";
import { type Linear, linearOf, termOf } from "../../../engine/arithmetic/polyhedra/linear";
import type { Polyhedron } from "../../../engine/arithmetic/polyhedra/polyhedron";
import * as T from "../../../engine/arithmetic/term";
import { foldDag } from "../../../engine/base/traverse";
import type { Transition } from "./model";

/** A variable that is left out keeps its value. */
export type Updates = ReadonlyMap<string, T.Term>;

export function withoutIdle(updates: Iterable<readonly [string, T.Term]>): Updates {
  const isIdle = (name: string, term: T.Term): boolean =>
    term.constant === 0n && term.coefficients.size === 1 && term.coefficients.get(name) === 1n;
  return new Map([...updates].filter(([name, term]) => !isIdle(name, term)));
}

/** Null unless the transition is a deterministic command. */
export function updatesOf({ command }: Transition): Updates | null {
  if (!command) return null;
  const updates = [...command.updates].flatMap(([name, term]) => (term ? [[name, term] as const] : []));
  return updates.length === command.updates.size ? withoutIdle(updates) : null;
}

export function compose(first: Updates, second: Updates): Updates {
  const later = Array.from(second, ([name, term]) => [name, T.substituteInTerm(term, first)] as const);
  return withoutIdle(new Map([...first, ...later]));
}

/** The amounts that the updates add, if that is all they do. */
export function translationOf(updates: Updates): T.Valuation | null {
  for (const [name, { coefficients }] of updates)
    if (coefficients.size !== 1 || coefficients.get(name) !== 1n) return null;
  return new Map(Array.from(updates, ([name, { constant }]) => [name, constant]));
}

/** x ↦ x + times · amounts */
export function shiftBy(amounts: T.Valuation, times: T.Term): Updates {
  return new Map(
    Array.from(amounts, ([name, amount]) => [name, T.add(T.variable(name), T.scale(times, amount))]),
  );
}

export function keyOfUpdates(updates: Updates): string {
  return Array.from(updates, ([name, term]) => `${name}=${T.keyOf(term)}`)
    .sort()
    .join(";");
}

/** Says of a state what `formula`, which has no quantifier over these names, says of the updated state. */
export function substituted(formula: Formula, updates: Updates): Formula {
  return foldDag<Formula, Formula>(formula, operandsOf, (part, operands) => {
    if (!isConstraint(part)) return withOperands(part, operands);
    const isTouched = [...part.term.coefficients.keys()].some((name) => updates.has(name));
    return isTouched ? withTerm(part, T.substituteInTerm(part.term, updates)) : part;
  });
}

function linearOfTerm({ coefficients, constant }: T.Term): Linear {
  return linearOf(coefficients, constant);
}

/** The bounds on a state under which the updated state is in `polyhedron`. */
export function before(polyhedron: Polyhedron, updates: Updates): (Bound | boolean)[] {
  return Array.from(polyhedron.values(), (bound) =>
    bound.form.names.some((name) => updates.has(name))
      ? restated(bound, linearOfTerm(T.substituteInTerm(termOf(bound.form), updates)))
      : bound,
  );
}

export function equation(left: T.Term, right: T.Term): Bound | boolean {
  return interval(linearOfTerm(T.subtract(left, right)), 0n, 0n);
}

export function equations(point: T.Valuation): (Bound | boolean)[] {
  return Array.from(point, ([name, value]) => equation(T.variable(name), T.number(value)));
}

/** The variables to which a polyhedron plainly leaves one value. */
export function fixedValues(polyhedron: Polyhedron): T.Valuation {
  const values = new Map<string, bigint>();
  for (const bound of polyhedron.values())
    if (isEquation(bound) && bound.form.names.length === 1) values.set(bound.form.names[0], bound.low);
  return values;
}

/** The same updates where `values` hold, as translations wherever they then are: at x = 3, x′ = 5 is x′ = x + 2. */
export function specialised(updates: Updates, values: T.Valuation): Updates {
  const numbers = new Map(Array.from(values, ([name, value]) => [name, T.number(value)]));
  return withoutIdle(
    Array.from(updates, ([name, term]) => {
      const change = T.substituteInTerm(T.subtract(term, T.variable(name)), numbers);
      return [name, T.add(T.variable(name), change)] as const;
    }),
  );
}
