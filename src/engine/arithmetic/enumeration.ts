/** Listing a set in order, for any engine: one variable at a time, by bisection on its magnitude. */
import { drain } from "../base/steps";
import { and, atMost, equal, type Formula, not, or, proposition, type Variable } from "./formula";
import type { IntegerSets } from "./integerSets";
import { abs } from "./integers";
import { number, type Valuation, variable } from "./term";

/** The members of `set`, comparing `variables` in turn by the order 0, 1, −1, 2, −2, … */
export function* members<S>(
  sets: IntegerSets<S>,
  set: S,
  variables: readonly Variable[],
): Generator<Valuation> {
  if (sets.isEmpty(set)) return;
  if (variables.length === 0) return yield new Map();
  const chosen: bigint[] = [];
  const stack = [slices(sets, set, variables, 0)];
  while (stack.length > 0) {
    const next = stack[stack.length - 1].next();
    if (next.done) {
      stack.pop();
      continue;
    }
    chosen[stack.length - 1] = next.value.value;
    if (stack.length < variables.length) stack.push(slices(sets, next.value.rest, variables, stack.length));
    else yield new Map(variables.map(({ name }, index) => [name, chosen[index]]));
  }
}

export function firstMembers<S>(
  sets: IntegerSets<S>,
  set: S,
  variables: readonly Variable[],
  limit: number,
): Valuation[] {
  const found: Valuation[] = [];
  if (limit > 0) for (const member of members(sets, set, variables)) if (found.push(member) >= limit) break;
  return found;
}

/** Each value that one variable takes in `set`, with what the later variables may then be. */
function* slices<S>(
  sets: IntegerSets<S>,
  set: S,
  variables: readonly Variable[],
  position: number,
): Generator<{ value: bigint; rest: S }> {
  const { name, sort } = variables[position];
  const x = variable(name);
  const where = (within: S, formula: Formula): S => sets.intersect(within, drain(sets.fromFormula(formula)));
  function* slice(value: bigint, condition: Formula): Generator<{ value: bigint; rest: S }> {
    const fixed = where(set, condition);
    if (!sets.isEmpty(fixed)) yield { value, rest: drain(sets.project(fixed, [name])) };
  }
  if (sort === "bool") {
    yield* slice(0n, not(proposition(name)));
    return yield* slice(1n, proposition(name));
  }
  for (let low = 0n; ; low++) {
    sets.budget.tick();
    const remaining = where(set, or([atMost(number(low), x), atMost(x, number(-low))]));
    const witness = sets.sample(remaining, variables.slice(position));
    if (!witness) return;
    for (let high = abs(witness.get(name) ?? 0n); low < high;) {
      const middle = (low + high) / 2n;
      if (sets.isEmpty(where(remaining, and([atMost(number(-middle), x), atMost(x, number(middle))]))))
        low = middle + 1n;
      else high = middle;
    }
    for (const value of new Set([low, -low])) yield* slice(value, equal(x, number(value)));
  }
}
