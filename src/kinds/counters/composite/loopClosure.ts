/**
 * The closure of a transition that leaves the finite variables alone and adds constants to the integers.
 * A convex guard that holds before the first firing and before the last holds in between, so it is exact.
 */
import {
  and,
  atMost,
  equal,
  exists,
  type Formula,
  freeSorts,
  integers,
  withTerm,
} from "../../../engine/arithmetic/formula";
import {
  add,
  isConstant,
  number,
  scale,
  substituteInTerm,
  subtract,
  type Term,
  variable,
} from "../../../engine/arithmetic/term";
import { type CounterSystem, primed, type Transition } from "../model/model";
import { allConjuncts } from "../model/pieces";

export interface LoopClosure {
  /** One firing or more. Only the variables of `gains` change, and only they occur primed. */
  readonly relation: Formula;
  readonly gains: ReadonlyMap<string, bigint>;
}

const TIMES = "#times";

export function loopClosure(system: CounterSystem, { command }: Transition): LoopClosure | null {
  if (!command) return null;
  const finite = new Set(system.variables.filter(({ values }) => values).map(({ name }) => name));
  const gains = new Map<string, bigint>();
  const conditions: Formula[] = [];
  for (const [name, update] of command.updates) {
    if (!update) return null;
    const gain = subtract(update, variable(name));
    if (finite.has(name) && isConstant(update)) conditions.push(equal(variable(name), update));
    else if (!isConstant(gain) || (finite.has(name) && gain.constant !== 0n)) return null;
    else if (gain.constant !== 0n) gains.set(name, gain.constant);
  }
  if (gains.size === 0) return null;

  const beforeLast = new Map<string, Term>(
    Array.from(gains, ([name, gain]) => [name, subtract(variable(primed(name)), number(gain))]),
  );
  for (const part of allConjuncts(and([command.guard, system.restriction]))) {
    conditions.push(part);
    if (![...freeSorts(part).keys()].some((name) => gains.has(name))) continue;
    if (part.kind !== "equal" && part.kind !== "atMost") return null;
    conditions.push(withTerm(part, substituteInTerm(part.term, beforeLast)));
  }
  const times = variable(TIMES);
  const moves = Array.from(gains, ([name, gain]) =>
    equal(variable(primed(name)), add(variable(name), scale(times, gain))),
  );
  return {
    relation: and([...conditions, exists(integers([TIMES]), and([atMost(number(1n), times), ...moves]))]),
    gains,
  };
}
