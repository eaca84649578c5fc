import type { Dfa } from "../../../engine/arithmetic/automata/dfa";
import { NumberAutomata } from "../../../engine/arithmetic/automata/numberAutomata";
import { widenAutomaton } from "../../../engine/arithmetic/automata/widening";
import { integers } from "../../../engine/arithmetic/formula";
import { formulaOfAutomaton } from "../../../engine/arithmetic/synthesis";
import type { Budget } from "../../../engine/base/budget";
import { drain } from "../../../engine/base/steps";
import { type CounterSystem, primed } from "../model/model";
import { engineImage } from "./engineImage";
import type { Representation } from "./representation";

/** An engine in which each variable has its next value on the track below. */
export function automataFor({ variables }: CounterSystem, budget: Budget): NumberAutomata {
  const finiteFirst = variables.toSorted((a, b) => Number(!a.values) - Number(!b.values));
  return new NumberAutomata(budget, { order: finiteFirst.flatMap(({ name }) => [name, primed(name)]) });
}

export function asAutomata(names: readonly string[], engine: NumberAutomata): Representation<Dfa> {
  const keys = new WeakMap<Dfa, string>();
  const difference = (a: Dfa, b: Dfa): Dfa =>
    a === b ? engine.empty : engine.intersect(a, engine.complement(b));
  return {
    empty: engine.empty,
    all: engine.all,
    isBounded: false,
    of: (formula) => drain(engine.fromFormula(formula)),
    union: (a, b) => (a === b ? a : engine.union(a, b)),
    intersect: (a, b) => (a === engine.all || a === b ? b : b === engine.all ? a : engine.intersect(a, b)),
    difference,
    isEmpty: (set) => engine.isEmpty(set),
    beyond: (a, b) => (a === b || engine.subset(a, b) ? engine.empty : a),
    keyOf(set) {
      const key = keys.get(set) ?? [set.accepting, set.transitions, set.nodes].join(";");
      keys.set(set, key);
      return key;
    },
    size: (set) => engine.size(set),
    image: (direction, set, relation, changed) => engineImage(engine, direction, set, relation, changed),
    sample: (set) => engine.sample(set, integers(names)) ?? new Map(),
    widen: (before, after) => ({ set: widenAutomaton(before, after), dropped: [] }),
    toFormula: (set) => formulaOfAutomaton(engine, set),
  };
}
