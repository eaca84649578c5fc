/** An automaton's strongly connected components, and what they say of its strength. */
import { componentsIn } from "../base/components";
import { TRUE } from "../bdd/manager";
import { allMarks, outgoing, type Automaton, type Edge, type Marks } from "./automaton";

export interface Component {
  readonly states: readonly number[];
  /** The edges that stay inside. With none, the component is one state on no cycle. */
  readonly edges: readonly Edge[];
  /** Whether some cycle inside has every mark. */
  readonly accepting: boolean;
  /** The marks that every edge inside has. */
  readonly sharedMarks: Marks;
}

export interface Components {
  /** No edge leads to a later one. */
  readonly list: readonly Component[];
  /** An index into `list`, by state. */
  readonly of: readonly number[];
}

/**
 * Weak: in each component all cycles accept or none does, so staying in accepting components is enough.
 * Terminal: moreover these can read any letter, so reaching one is enough.
 */
export type Strength = "terminal" | "weak" | "general";

export function componentsOf(automaton: Pick<Automaton, "states" | "edges" | "marks">): Components {
  const leaving = outgoing(automaton);
  const groups = componentsIn(leaving.map((edges) => edges.map(({ target }) => target)));
  const of = leaving.map(() => -1);
  for (const [index, states] of groups.entries()) for (const state of states) of[state] = index;
  const all = allMarks(automaton);
  const list = groups.map((states, index): Component => {
    const edges = states.flatMap((state) => leaving[state].filter(({ target }) => of[target] === index));
    const seen = edges.reduce((marks, edge) => marks | edge.marks, 0n);
    const sharedMarks = edges.reduce((marks, edge) => marks & edge.marks, all);
    return { states, edges, accepting: edges.length > 0 && seen === all, sharedMarks };
  });
  return { list, of };
}

function strengthOfComponent(automaton: Automaton, { states, edges, sharedMarks }: Component): Strength {
  if (sharedMarks !== allMarks(automaton)) return "general";
  const { bdd } = automaton.alphabet;
  const read = new Map<number, number>();
  for (const { source, guard } of edges) read.set(source, bdd.or(read.get(source) ?? guard, guard));
  return states.every((state) => read.get(state) === TRUE) ? "terminal" : "weak";
}

export interface Classification {
  readonly strength: Strength;
  /** By state: whether it lies in an accepting component. */
  readonly accepting: readonly boolean[];
}

export function classify(automaton: Automaton): Classification {
  const { list, of } = componentsOf(automaton);
  const found = list.filter(({ accepting }) => accepting).map((each) => strengthOfComponent(automaton, each));
  return {
    strength: found.includes("general") ? "general" : found.includes("weak") ? "weak" : "terminal",
    accepting: of.map((component) => list[component].accepting),
  };
}
