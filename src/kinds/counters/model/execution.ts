/** The plain meaning of a counter system on concrete numbers. It shares no code with any search. */
import { evaluate } from "../../../engine/arithmetic/evaluate";
import { type Valuation, valueOf } from "../../../engine/arithmetic/term";
import { type CounterSystem, type CounterVariable, primed, stateCondition, type Transition } from "./model";

/** A sequence of transitions, fired `times` times over. If that is more than one firing, all are deterministic commands. */
export interface Segment {
  readonly transitions: readonly Transition[];
  readonly times: bigint;
  readonly end: Valuation;
}

export interface Run {
  readonly start: Valuation;
  readonly segments: readonly Segment[];
}

export function isState(system: CounterSystem, state: Valuation): boolean {
  return evaluate(stateCondition(system), state);
}

export function isInitial(system: CounterSystem, state: Valuation): boolean {
  return isState(system, state) && evaluate(system.initial, state);
}

export function isStep(
  system: CounterSystem,
  transition: Transition,
  from: Valuation,
  to: Valuation,
): boolean {
  const { command } = transition;
  if (command) {
    const isUpdated = ({ name }: CounterVariable): boolean => {
      const update = command.updates.get(name);
      return (
        update === null || (to.get(name) ?? 0n) === (update ? valueOf(update, from) : (from.get(name) ?? 0n))
      );
    };
    return evaluate(command.guard, from) && system.variables.every(isUpdated) && isState(system, to);
  }
  const both = new Map(from);
  for (const [name, value] of to) both.set(primed(name), value);
  return isState(system, to) && evaluate(transition.relation, both);
}

export function isDeterministic({ command }: Transition): boolean {
  return command !== null && ![...command.updates.values()].includes(null);
}

/** The one successor under a deterministic command, or null if it is disabled. */
export function fire(system: CounterSystem, { command }: Transition, from: Valuation): Valuation | null {
  if (!command || !evaluate(command.guard, from)) return null;
  const to = new Map(from);
  for (const [name, update] of command.updates) {
    if (!update) return null;
    to.set(name, valueOf(update, from));
  }
  return isState(system, to) ? to : null;
}

export function lastState({ start, segments }: Run): Valuation {
  return segments.at(-1)?.end ?? start;
}
