/** One step backward, as a formula made from the system's own. It shares no code with any search. */
import { and, exists, type Formula, integers, not, or, TRUE } from "../../../engine/arithmetic/formula";
import { Polyhedra } from "../../../engine/arithmetic/polyhedra/polyhedra";
import { variable } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import { type Steps, unwatched } from "../../../engine/base/steps";
import { substituted, updatesOf } from "./affine";
import { commandTransition, type CounterSystem, primed, stateCondition } from "./model";
import { allConjuncts, mentionsAny } from "./pieces";

/** Of a state, says that it has a successor in `target`. It has no quantifier. */
export function* predecessors(
  system: CounterSystem,
  target: Formula,
  budget: Budget,
): Steps<Formula, undefined> {
  const conditions = allConjuncts(stateCondition(system));
  const names = system.variables.map(({ name }) => name);
  const priming = new Map(names.map((name) => [name, variable(primed(name))]));
  const polyhedra = new Polyhedra(budget);
  const ways: Formula[] = [];
  for (const transition of system.transitions) {
    budget.countWork(conditions.length);
    const updates = updatesOf(transition);
    if (updates && transition.command) {
      const atRisk = conditions.filter((condition) => mentionsAny(condition, updates));
      ways.push(and([transition.command.guard, substituted(and([...atRisk, target]), updates)]));
    } else {
      const step = and([transition.relation, substituted(and([...conditions, target]), priming)]);
      const sources = yield* unwatched(polyhedra.fromFormula(exists(integers(names.map(primed)), step)));
      ways.push(polyhedra.toFormula(sources));
    }
    yield;
  }
  return or(ways);
}

/** Of a state, says that it has no successor. */
export function* deadlocks(system: CounterSystem, budget: Budget): Steps<Formula, undefined> {
  return not(yield* predecessors(system, TRUE, budget));
}

/** The system in which a run that reaches one of the `dead` states stays there for ever, and so counts in CTL. */
export function stuttering(system: CounterSystem, dead: Formula): CounterSystem {
  const stay = commandTransition("(deadlock)", { guard: dead, updates: new Map() }, system.variables);
  return { ...system, transitions: [...system.transitions, stay] };
}
