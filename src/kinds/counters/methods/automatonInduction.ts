/**
 * Checks an invariant that is an automaton. Widening can give one whose set no formula defines. The system's
 * own formulas become automata over all the variables, with no composite set and no image.
 */
import type { Dfa } from "../../../engine/arithmetic/automata/dfa";
import type { NumberAutomata } from "../../../engine/arithmetic/automata/numberAutomata";
import { projection } from "../../../engine/arithmetic/automata/projection";
import { and, type Formula } from "../../../engine/arithmetic/formula";
import { type Steps, unwatched } from "../../../engine/base/steps";
import { type CounterSystem, primed, stateCondition } from "../model/model";

export interface AutomatonProof {
  readonly engine: NumberAutomata;
  readonly set: Dfa;
}

/** Why the automaton does not prove that no bad state is reachable, or null if it does. */
export function* automatonProofFault(
  system: CounterSystem,
  { engine, set }: AutomatonProof,
  bad: Formula,
): Steps<string | null, undefined> {
  const of = (formula: Formula): Steps<Dfa, undefined> => unwatched(engine.fromFormula(formula));
  for (const side of [set, engine.complement(set)])
    if (!engine.subset(yield* unwatched(projection(side, [], false)), side))
      return "it accepts only some encodings of a state";
  const isState = stateCondition(system);
  if (!engine.subset(yield* of(and([isState, system.initial])), set)) return "it leaves out an initial state";
  const states = yield* of(isState);
  const inside = engine.intersect(states, set);
  if (!engine.isEmpty(engine.intersect(inside, yield* of(bad)))) return "it has a bad state";
  const priming = new Map(system.variables.map(({ name }) => [name, primed(name)]));
  const outside = engine.rename(engine.intersect(states, engine.complement(set)), priming);
  for (const { name, relation } of system.transitions) {
    const steps = engine.intersect(inside, yield* of(relation));
    if (!engine.isEmpty(engine.intersect(steps, outside))) return `${name} leads out of it`;
  }
  return null;
}
