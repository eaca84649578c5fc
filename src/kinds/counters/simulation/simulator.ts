/** Walking through a counter system. Its initial states, and the successors of a state, may be infinitely many. */
import { and, type Formula } from "../../../engine/arithmetic/formula";
import { number, type Term, type Valuation, variable } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import type { LabelledMove, TransitionSystem } from "../../../engine/runtime/simulation/simulator";
import { substituted } from "../model/affine";
import { fire, isDeterministic, isInitial, isState, isStep } from "../model/execution";
import { type CounterSystem, primed, stateCondition, type Transition } from "../model/model";
import { stateTexts } from "../runs";
import { type Solutions, solutionsOf } from "./solutions";

/** A random step goes to one of this many smallest successors under its transition. */
const MAX_SAMPLED = 8;

/** The successors under one transition or, with no label, the initial states. There is at least one. */
interface Branch extends Solutions {
  readonly label: string;
}

/** The values that can be read. */
function valuesIn({ variables }: CounterSystem, texts: ValueTexts): Valuation {
  return new Map(
    variables.flatMap(({ name, values }): [string, bigint][] => {
      const text = texts[name];
      if (values) return values.includes(text) ? [[name, BigInt(values.indexOf(text))]] : [];
      return /^-?\d+$/.test(text) ? [[name, BigInt(text)]] : [];
    }),
  );
}

/** Null if it is no state, as it may be after an edit. */
function stateOf(system: CounterSystem, texts: ValueTexts): Valuation | null {
  const state = valuesIn(system, texts);
  const isWhole = state.size === system.variables.length && state.size === Object.keys(texts).length;
  return isWhole && isState(system, state) ? state : null;
}

/** One of each list in turn, for at most `rounds` rounds. */
function* interleaved<T>(lists: readonly Iterable<T>[], rounds: number): Iterable<T> {
  const unfinished = new Set(lists.map((list) => list[Symbol.iterator]()));
  for (let round = 0; round < rounds && unfinished.size > 0; round++)
    for (const list of unfinished) {
      const next = list.next();
      if (next.done) unfinished.delete(list);
      else yield next.value;
    }
}

export function simulatorOf(system: CounterSystem, budget: Budget): TransitionSystem {
  const { variables, transitions } = system;
  const names = variables.map(({ name }) => name);
  const statesWhere = (formula: Formula): Solutions | null =>
    solutionsOf(and([formula, stateCondition(system)]), names, budget);

  function successors(from: Valuation, transition: Transition): Solutions | null {
    if (isDeterministic(transition)) {
      const to = fire(system, transition, from);
      return to && { free: [], having: () => [to] };
    }
    const meanings = new Map<string, Term>();
    for (const [name, value] of from) meanings.set(name, number(value)).set(primed(name), variable(name));
    return statesWhere(substituted(transition.relation, meanings));
  }

  function findBranches(from: ValueTexts | null): Branch[] {
    const labelled = (label: string, found: Solutions | null): Branch[] =>
      found ? [{ ...found, label }] : [];
    if (!from) return labelled("", statesWhere(system.initial));
    const state = valuesIn(system, from);
    return transitions.flatMap((transition) => labelled(transition.name, successors(state, transition)));
  }

  let last: { readonly from: ValueTexts | null; readonly branches: readonly Branch[] } | undefined;
  function branchesAt(from: ValueTexts | null): readonly Branch[] {
    if (last?.from !== from) last = { from, branches: findBranches(from) };
    return last.branches;
  }

  function movesAt(from: ValueTexts | null, fixed: ValueTexts, rounds = Infinity): Iterable<LabelledMove> {
    const wanted = from && !names.includes("transition") ? fixed.transition : undefined;
    function* movesOf(branch: Branch): Iterable<LabelledMove> {
      for (const state of branch.having(valuesIn(system, fixed)))
        yield { label: branch.label, state: stateTexts(system, state) };
    }
    const branches = branchesAt(from).filter(({ label }) => label === (wanted ?? label));
    return interleaved(branches.map(movesOf), rounds);
  }

  return {
    *initial(fixed) {
      for (const { state } of movesAt(null, fixed)) yield state;
    },
    moves: movesAt,
    sample: (from, fixed) => movesAt(from, fixed, MAX_SAMPLED),
    isState: (texts) => stateOf(system, texts) !== null,
    hasMove(from, { label, state }) {
      const to = stateOf(system, state);
      if (!to || !from) return to !== null && isInitial(system, to);
      const transition = transitions.find(({ name }) => name === label);
      return transition !== undefined && isStep(system, transition, valuesIn(system, from), to);
    },
    choices(from) {
      const branches = branchesAt(from);
      const free = new Set(branches.flatMap((branch) => branch.free));
      const values = branches.map(({ label }) => label);
      const offersTransition = free.size > 0 && values.length > 1 && !names.includes("transition");
      return [
        ...(offersTransition ? [{ name: "transition", title: "Transition", values }] : []),
        ...variables.filter(({ name }) => free.has(name)).map(({ name, values }) => ({ name, values })),
      ];
    },
  };
}
