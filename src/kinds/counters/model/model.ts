/**
 * A system over integers, whatever language it was written in. Every variable has the sort `int` in
 * formulas: a finite one stands for the position of its value, so a Boolean is 0 or 1.
 */
import { and, atMost, equal, type Formula, less } from "../../../engine/arithmetic/formula";
import { number, type Term, variable } from "../../../engine/arithmetic/term";
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import type { Formula as Temporal } from "../../../engine/logic/formula";

export interface CounterVariable {
  readonly name: string;
  /** The names of the values 0, 1, … of a finite variable; null for an integer. */
  readonly values: readonly string[] | null;
  /** No transition changes it. */
  readonly parameter?: boolean;
}

export const BOOLEAN_VALUES: readonly string[] = ["false", "true"];

/** A guard on the current state, and simultaneous updates. A variable that is left out keeps its value. */
export interface Command {
  readonly guard: Formula;
  /** Null for "any value". */
  readonly updates: ReadonlyMap<string, Term | null>;
}

export interface Transition {
  /** Unique in its system. */
  readonly name: string;
  /** Over the variables and their `primed` names, with no quantifier. It says of each variable what becomes of it. */
  readonly relation: Formula;
  /** The same relation as a guarded command, where it is one. */
  readonly command: Command | null;
  readonly span?: Span;
}

export interface CounterSystem {
  readonly variables: readonly CounterVariable[];
  /** Only the valuations that meet it, and keep finite variables in range, are states: see `stateCondition`. */
  readonly restriction: Formula;
  readonly initial: Formula;
  readonly transitions: readonly Transition[];
  /** Where predicate abstraction starts. They have no part in what the system means. */
  readonly predicates?: readonly Formula[];
}

export type Claim =
  | { readonly kind: "invariant"; readonly bad: Formula }
  | { readonly kind: "ctl"; readonly formula: Temporal<Formula> };

/** Each property has its system, since a FAST script may ask about several initial regions and sets of transitions. */
export interface CounterProperty {
  readonly text: string;
  readonly span: Span;
  readonly system: CounterSystem;
  /** `AG p` with a plain `p` is an invariant, so that every method can try it. */
  readonly claim: Claim;
  /** As reports name the logic. */
  readonly kind: "INVAR" | "CTL";
  /** Linear forms that the file says no transition changes. They are checked before use. */
  readonly hints?: readonly Term[];
  /** What the file's script prints if the property holds, and if it fails. */
  readonly prints?: { readonly holds: readonly string[]; readonly fails: readonly string[] };
}

export interface CounterModel {
  readonly system: CounterSystem;
  readonly properties: readonly CounterProperty[];
  /** Where the text names a system that is meant to run for ever. A program or a net may well stop, and has none. */
  readonly reactive?: Span;
}

/** What each language makes of a text. There is no model if there is an error. */
export interface CompiledCounters {
  readonly model: CounterModel | null;
  readonly diagnostics: readonly Diagnostic[];
  /** Reads one more property of the model, from a text of its own. */
  readonly readProperty?: PropertyReader;
}

export type PropertyReader = (text: string) => {
  readonly property: CounterProperty | null;
  readonly diagnostics: readonly Diagnostic[];
};

export function primed(name: string): string {
  return `${name}'`;
}

export function commandTransition(
  name: string,
  command: Command,
  variables: readonly CounterVariable[],
  span?: Span,
): Transition {
  const effect = ({ name }: CounterVariable): Formula[] => {
    const update = command.updates.get(name);
    return update === null ? [] : [equal(variable(primed(name)), update ?? variable(name))];
  };
  let relation: Formula | undefined;
  return {
    name,
    command,
    span,
    // It is as long as there are variables, and the editor never asks for it.
    get relation() {
      return (relation ??= and([command.guard, ...variables.flatMap(effect)]));
    },
  };
}

/** A command's relation without the variables that it leaves alone, so that its length does not grow with the system's. */
export function relationOfChanges({ guard, updates }: Command): Formula {
  const effects = [...updates].flatMap(([name, term]) => (term ? [equal(variable(primed(name)), term)] : []));
  return and([guard, ...effects]);
}

/** What holds of every state. A step to a valuation that fails it is disabled. */
export function stateCondition({ variables, restriction }: CounterSystem): Formula {
  const ranges = variables.flatMap(({ name, values }) =>
    values ? [atMost(number(0n), variable(name)), less(variable(name), number(BigInt(values.length)))] : [],
  );
  return and([...ranges, restriction]);
}

export function valueText({ values }: CounterVariable, value: bigint): string {
  return values?.[Number(value)] ?? String(value);
}
