/**
 * Counting abstraction, after Delzanno: instances that differ in nothing but their finite local state need
 * not be told apart. One counter for each local state says how many are in it, and no behaviour is lost or gained.
 */
import {
  and,
  atMost,
  equal,
  FALSE,
  type Formula,
  freeSorts,
  isZero,
  or,
  TRUE,
} from "../../../../engine/arithmetic/formula";
import { keyOf, number, shift, sum, type Term, variable } from "../../../../engine/arithmetic/term";
import type { Budget } from "../../../../engine/base/budget";
import { substituted } from "../../model/affine";
import { allConjuncts } from "../../model/pieces";
import { BOOLEAN_VALUES, type CounterVariable, primed } from "../../model/model";
import type { Move } from "./moves";

export interface LocalState {
  readonly label: string;
  readonly counter: string;
  readonly values: ReadonlyMap<string, Term>;
}

export interface Population {
  readonly locals: ReadonlySet<string>;
  readonly states: readonly LocalState[];
  /** The constant that is the number of instances. */
  readonly size: string;
}

/** Where the other instances go when one moves. They must not be in a state that is left out. */
export type Broadcast = ReadonlyMap<LocalState, LocalState>;

/** @param declare makes an integer variable of the system, and gives its name */
export function populationOf(
  variables: ReadonlyMap<string, CounterVariable>,
  declare: (label: string, isConstant: boolean) => string,
): Population {
  let states = [{ words: [] as string[], values: new Map<string, Term>() }];
  for (const [written, { name, values }] of variables) {
    const labels = values === BOOLEAN_VALUES ? [`not_${written}`, written] : (values ?? []);
    states = states.flatMap((state) =>
      labels.map((label, value) => ({
        words: [...state.words, label],
        values: new Map(state.values).set(name, number(BigInt(value))),
      })),
    );
  }
  return {
    locals: new Set(Array.from(variables.values(), ({ name }) => name)),
    states: states.map(({ words, values }) => {
      const label = words.join("_") || "all";
      return { label, counter: declare(label, false), values };
    }),
    size: declare("count", true),
  };
}

export function mentionsLocals({ locals }: Population, formula: Formula): boolean {
  return [...freeSorts(formula).keys()].some((name) => locals.has(name.replace(/'$/, "")));
}

/** The number of instances in these states. */
export function countOf(states: readonly LocalState[]): Term {
  return sum(states.map(({ counter }) => variable(counter)));
}

export function populationRestriction({ states, size }: Population): Formula {
  return and([
    ...states.map((state) => atMost(number(0n), countOf([state]))),
    atMost(number(1n), variable(size)),
  ]);
}

/** Every instance meets a condition. */
export function ofEveryInstance(population: Population, condition: Formula): Formula {
  return and(
    allConjuncts(condition).flatMap((part) =>
      mentionsLocals(population, part)
        ? population.states.map((state) => or([isZero(countOf([state])), substituted(part, state.values)]))
        : [part],
    ),
  );
}

/** The local states that a step leads to from `from`, each with what is left of the step's formulas. */
function successors(
  population: Population,
  from: LocalState,
  step: Pick<Move, "parts" | "writes">,
  budget: Budget,
): [LocalState, Formula[]][] {
  // One part may be as long as the text, so the work is not counted by parts.
  budget.tick();
  const started = step.parts.map((part) => substituted(part, from.values));
  if (started.includes(FALSE)) return [];
  return population.states.flatMap((to): [LocalState, Formula[]][] => {
    const values = [...to.values];
    if (
      values.some(
        ([name, value]) => !step.writes.has(name) && value.constant !== from.values.get(name)?.constant,
      )
    )
      return [];
    budget.tick();
    const next = new Map(values.map(([name, value]) => [primed(name), value]));
    const parts = started.map((part) => substituted(part, next)).filter((part) => part !== TRUE);
    return parts.includes(FALSE) ? [] : [[to, parts]];
  });
}

/** Of a step that has only local variables. Gives instead a state from which it has a choice, if there is one. */
export function broadcastOf(
  population: Population,
  step: Pick<Move, "parts" | "writes">,
  budget: Budget,
): Broadcast | LocalState {
  const broadcast = new Map<LocalState, LocalState>();
  for (const from of population.states) {
    const targets = successors(population, from, step, budget);
    if (targets.length > 1) return from;
    if (targets.length === 1) broadcast.set(from, targets[0][0]);
  }
  return broadcast;
}

/** A move of one instance, as a move of the counters for each local state that it can begin and end in. */
export function countedMoves(
  population: Population,
  move: Move,
  broadcast: Broadcast | null,
  budget: Budget,
): Move[] {
  const { states, locals } = population;
  const steps = states.flatMap((from) =>
    successors(population, from, move, budget).map(([to, parts]) => ({ from, to, parts })),
  );
  return steps.map(({ from, to, parts }) => {
    const othersIn = (state: LocalState): Term => shift(countOf([state]), state === from ? -1n : 0n);
    const conditions = [atMost(number(0n), othersIn(from))];
    const effects: Formula[] = [];
    const writes = new Set([...move.writes].filter((name) => !locals.has(name)));
    for (const state of states) {
      if (broadcast && !broadcast.has(state)) conditions.push(isZero(othersIn(state)));
      const sources = broadcast ? states.filter((source) => broadcast.get(source) === state) : [state];
      const next = shift(sum(sources.map(othersIn)), state === to ? 1n : 0n);
      if (keyOf(next) === keyOf(countOf([state]))) continue;
      writes.add(state.counter);
      effects.push(equal(variable(primed(state.counter)), next));
    }
    const name = steps.length > 1 ? `${move.name}_from_${from.label}` : move.name;
    return { name, parts: [...conditions, ...parts, ...effects], writes, span: move.span };
  });
}
