/** Pruning by components: states that reach no accepting cycle go, and so do marks that decide nothing. */
import type { Budget } from "../base/budget";
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import { markBit, reachablePart, type Automaton, type Edge, type Marks } from "./automaton";
import { componentsOf, type Component, type Components } from "./components";
import { agreeing } from "./phrases";
import { showing, type AutomatonSteps } from "./steps";

const step = listing("buchi-pruning", {
  components: [
    "find the strongly connected components",
    ({ count, accepting }: { count: number; accepting: number }) =>
      `Of ${counted(count, "component")}, ${accepting} ${agreeing(accepting, "has", "have")} a cycle with every mark.`,
  ],
  accepting: ["one accepts if its edges have every mark"],
  useless: [
    "drop the states that cannot reach one",
    ({ count }: { count: number }) =>
      `No accepting run passes through ${counted(count, "state")}, which can go.`,
  ],
  marks: [
    "keep only the marks that decide something",
    ({ before, after }: { before: number; after: number }) =>
      after < before
        ? `${after} of ${counted(before, "mark")} ${agreeing(after, "is", "are")} enough, and only inside accepting components.`
        : "This is the pruned automaton. Marks matter only inside accepting components.",
  ],
});

/** An automaton of the empty language keeps one state, with no edge. */
export function* prune<A>(automaton: Automaton<A>): AutomatonSteps<Automaton<A>> {
  const components = componentsOf(automaton);
  const { list, of } = components;
  const groups = list.filter(({ edges }) => edges.length > 0).map(({ states }) => states);
  const accepting = list.filter((component) => component.accepting);
  yield step.components({
    count: list.length,
    accepting: accepting.length,
    sets: showing({ automaton, groups, focus: accepting.flatMap(({ states }) => states) }),
  });

  const useful = list.map((component) => component.accepting);
  for (const { source, target } of automaton.edges.toSorted((a, b) => of[a.source] - of[b.source])) {
    useful[of[source]] ||= useful[of[target]];
  }
  const reached = list.map(() => false);
  for (const state of automaton.initial) reached[of[state]] = true;
  for (const { source, target } of automaton.edges.toSorted((a, b) => of[b.source] - of[a.source])) {
    reached[of[target]] ||= reached[of[source]];
  }
  const kept = (state: number): boolean => useful[of[state]] && reached[of[state]];
  const droppedStates = [...automaton.states.keys()].filter((state) => !kept(state));
  if (droppedStates.length > 0) {
    yield step.useless({ count: droppedStates.length, sets: showing({ automaton, droppedStates }) });
  }

  const initial = automaton.initial.filter(kept);
  const edges = automaton.edges.filter(({ source, target }) => kept(source) && kept(target));
  const live = { ...automaton, initial, edges };
  const result =
    initial.length === 0
      ? {
          ...live,
          states: [{ label: "false", marks: 0n }],
          initial: [0],
          marks: automaton.stateBased ? automaton.marks : [],
        }
      : reachablePart(automaton.stateBased ? live : withFewestMarks(live, components, kept));
  yield step.marks({
    before: automaton.marks.length,
    after: result.marks.length,
    sets: showing({ automaton: result }),
  });
  return result;
}

/**
 * The marks that an accepting component must ask for. One that no cycle avoids is met anyway, and so is one
 * that comes with another wherever that other does.
 */
export function neededMarks({ edges, sharedMarks }: Component, count: number, budget: Budget): number[] {
  const needed = new Set(Array(count).keys());
  for (const mark of needed) {
    const bit = markBit(mark);
    const comesWith = (other: number): boolean => {
      const otherBit = markBit(other);
      const apart = edges.findIndex(({ marks }) => (marks & otherBit) !== 0n && (marks & bit) === 0n);
      budget.countWork(apart < 0 ? edges.length : apart + 1);
      return other !== mark && apart < 0;
    };
    budget.countWork(edges.length);
    if (
      (sharedMarks & bit) !== 0n ||
      [...needed].some(comesWith) ||
      !hasCycle(edges.filter(({ marks }) => (marks & bit) === 0n))
    )
      needed.delete(mark);
  }
  return [...needed];
}

/** Peels off the states that no edge enters, for as long as there are any. */
function hasCycle(edges: readonly Edge[]): boolean {
  const entering = new Map<number, number>();
  const targets = new Map<number, number[]>();
  for (const { source, target } of edges) {
    entering.set(target, (entering.get(target) ?? 0) + 1);
    const known = targets.get(source);
    if (known) known.push(target);
    else targets.set(source, [target]);
  }
  const peeled = [...targets.keys()].filter((state) => !entering.has(state));
  for (const state of peeled) {
    for (const target of targets.get(state) ?? []) {
      const left = (entering.get(target) ?? 0) - 1;
      if (left > 0) entering.set(target, left);
      else if (left === 0) {
        entering.delete(target);
        peeled.push(target);
      }
    }
  }
  return entering.size > 0;
}

/** A run ends in one component, so each can number its marks afresh. Edges on no accepting cycle get none. */
function withFewestMarks<A>(
  automaton: Automaton<A>,
  { list, of }: Components,
  kept: (state: number) => boolean,
): Automaton<A> {
  const live = list.map(({ states }) => kept(states[0]));
  const needed = list.map((component, index) =>
    component.accepting && live[index]
      ? neededMarks(component, automaton.marks.length, automaton.alphabet.budget)
      : [],
  );
  const rejects = list.some(({ accepting, edges }, index) => live[index] && !accepting && edges.length > 0);
  const count = needed.reduce((largest, { length }) => Math.max(largest, length), rejects ? 1 : 0);
  const names = Array.from({ length: count }, (_, index) => {
    const meanings = new Set(needed.flatMap((marks) => automaton.marks[marks[index]] ?? []));
    return [...meanings].join(", or ") || "in an accepting component";
  });
  const marksOf = ({ source, target, marks }: Edge): Marks => {
    if (of[source] !== of[target] || !list[of[source]].accepting) return 0n;
    automaton.alphabet.budget.countWork(count);
    const own = needed[of[source]];
    const has = (index: number): boolean => index >= own.length || (marks & markBit(own[index])) !== 0n;
    return names.reduce((set, _, index) => (has(index) ? set | markBit(index) : set), 0n);
  };
  return {
    ...automaton,
    marks: names,
    edges: automaton.edges.map((edge) => ({ ...edge, marks: marksOf(edge) })),
  };
}
