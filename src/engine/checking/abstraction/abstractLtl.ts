/** LTL on an abstract model: a fair lasso of its product with the automaton of the formula's negation. */
import { type Automaton, listMarks, outgoing } from "../../automata/automaton";
import { unwatched } from "../../base/steps";
import { type BitSet, hasMember, membersOf } from "../../systems/explicit/bitSet";
import { edgeMeets } from "../../systems/explicit/graph";
import { ExplicitSpace } from "../../systems/explicit/space";
import { fairStates } from "../ctl";
import { fairLasso } from "../lasso";
import type { Path, Search } from "../paths";

/** A fair lasso of the model that the automaton accepts, or null if there is none. */
export function* acceptedLasso<A>(
  model: ExplicitSpace,
  automaton: Automaton<A>,
  statesOf: (atom: A) => BitSet,
): Search<Path<BitSet> | null> {
  const { alphabet, marks } = automaton;
  const leaving = outgoing(automaton);
  const pairs: [place: number, state: number][] = [];
  const numbers = new Map<number, number>();
  const numberOf = (place: number, state: number): number => {
    const key = state * model.size + place;
    if (!numbers.has(key)) numbers.set(key, pairs.push([place, state]) - 1);
    return numbers.get(key) as number;
  };
  const initial = model.graph.initial.flatMap((place) =>
    automaton.initial.map((state) => numberOf(place, state)),
  );
  const successors: number[][] = [];
  const justice = [...model.justice.map(({ label }) => label), ...marks].map((label) => ({
    label,
    states: null,
    edges: [] as number[][],
  }));
  const sorted = (targets: Set<number>): number[] => [...targets].sort((a, b) => a - b);
  for (const [place, state] of pairs) {
    const letter = alphabet.atoms.map(({ atom }) => hasMember(statesOf(atom), place));
    const [all, ...meeting] = [null, ...justice].map(() => new Set<number>());
    for (const edge of leaving[state].filter(({ guard }) => alphabet.admits(guard, letter))) {
      for (const to of model.graph.successors[place]) {
        const target = numberOf(to, edge.target);
        all.add(target);
        model.justice.forEach((guard, index) => edgeMeets(guard, place, to) && meeting[index].add(target));
        for (const mark of listMarks(edge.marks)) meeting[model.justice.length + mark].add(target);
      }
    }
    successors.push(sorted(all));
    justice.forEach(({ edges }, index) => edges.push(sorted(meeting[index])));
    yield;
  }

  const product = new ExplicitSpace({ successors, initial, justice }, model.budget);
  const fair = yield* unwatched(fairStates(product));
  if (product.isEmpty(product.intersect(product.initial, fair))) return null;
  const { visits, loopStart } = yield* fairLasso(product, product.initial, fair);
  return {
    visits: visits.map(({ state, leavesThrough }) => ({
      state: model.setOf([pairs[membersOf(state)[0]][0]]),
      leavesThrough: model.justice[justice.findIndex((guard) => guard === leavesThrough)],
    })),
    loopStart,
  };
}
