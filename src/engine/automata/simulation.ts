/**
 * Reduction by direct simulation. A state simulates another if it can answer each of its edges with one on the
 * same letter, with at least its marks, to a state that simulates its target. States that simulate each other
 * are merged, and an edge loses the letters on which a better one exists. The same holds with edges reversed.
 */
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import { drain } from "../base/steps";
import { FALSE } from "../bdd/manager";
import { allMarks, includesMarks, outgoing, reachablePart, type Automaton, type Edge } from "./automaton";
import { componentsOf } from "./components";
import { agreeing } from "./phrases";
import { prune } from "./prune";
import { showing, type AutomatonStep, type AutomatonSteps } from "./steps";

/** A round compares every edge with every other, so larger automata are left as they are. */
const MAX_EDGES = 3000;

const way = (backward: boolean): string => (backward ? "backwards" : "forwards");

const step = listing("buchi-simulation", {
  assume: ["assume p ≼ q of all states"],
  repeat: ["repeat"],
  refine: [
    "  drop p ≼ q if q cannot match an edge of p",
    ({ round, pairs, backward }: { round: number; pairs: number; backward: boolean }) =>
      `After round ${round}, ${counted(pairs, "pair")} of different states ${agreeing(pairs, "is", "are")} left in which one may simulate the other ${way(backward)}.`,
  ],
  until: ["until nothing changes"],
  merge: [
    "merge p and q if p ≼ q and q ≼ p",
    ({ count, backward }: { count: number; backward: boolean }) =>
      `States with the same letter simulate each other ${way(backward)}. Merging them saves ${counted(count, "state")}.`,
  ],
  dominated: [
    "drop an edge where a better one exists",
    ({ count }: { count: number }) =>
      `${counted(count, "edge")} ${agreeing(count, "loses", "lose")} the letters on which another edge does at least as well.`,
  ],
  reduced: [
    "prune what is left",
    ({ states, edges }: { states: number; edges: number }) =>
      `That leaves ${counted(states, "state")} and ${counted(edges, "edge")}.`,
  ],
});

/** Goes on while either direction gains something. Only the passes that do are shown, or else the first. */
export function* reduceBySimulation<A>(automaton: Automaton<A>): AutomatonSteps<Automaton<A>> {
  if (Math.max(automaton.edges.length, automaton.states.length) > MAX_EDGES) return automaton;
  const passes = [false, true].flatMap((backward) =>
    [false, true].map((generous) => ({ backward, generous })),
  );
  let best = automaton;
  let shown: AutomatonStep[] = [];
  for (let turn = 0, idle = 0; idle < passes.length; turn++, idle++) {
    const { backward, generous } = passes[turn % passes.length];
    const steps: AutomatonStep[] = [];
    const reduced = simulate(markPassages(best, generous), backward, steps);
    if (turn === 0) shown = steps;
    if (!isSmaller(reduced, best)) continue;
    yield* steps;
    [best, idle, shown] = [reduced, -1, []];
  }
  yield* shown;
  return best;
}

export function isSmaller(a: Automaton, b: Automaton): boolean {
  return (a.states.length - b.states.length || a.edges.length - b.edges.length) < 0;
}

/** No run passes twice between components, so the marks there are free: all of them, or none. */
function markPassages<A>(automaton: Automaton<A>, generous: boolean): Automaton<A> {
  const { list, of } = componentsOf(automaton);
  const marks = generous ? allMarks(automaton) : 0n;
  if (!automaton.stateBased) {
    const edges = automaton.edges.map((edge) =>
      of[edge.source] === of[edge.target] ? edge : { ...edge, marks },
    );
    return { ...automaton, edges };
  }
  const states = automaton.states.map((state, index) =>
    list[of[index]].edges.length > 0 ? state : { ...state, marks },
  );
  return {
    ...automaton,
    states,
    edges: automaton.edges.map((edge) => ({ ...edge, marks: states[edge.source].marks })),
  };
}

/** One pass. Its steps are kept in `steps`, since only its result tells whether it is worth showing. */
function simulate<A>(automaton: Automaton<A>, backward: boolean, steps: AutomatonStep[]): Automaton<A> {
  const { bdd, budget } = automaton.alphabet;
  const { states } = automaton;
  const turn = (edge: Edge): Edge =>
    backward ? { ...edge, source: edge.target, target: edge.source } : edge;
  const edges = automaton.edges.map(turn);
  const leaving = outgoing({ states, edges });
  const above = largestSimulation(automaton, leaving, backward, (round, pairs) =>
    steps.push(step.refine({ round, pairs, backward, sets: showing({ automaton }) })),
  );

  const leader = states.map((_, state) =>
    above[state].findIndex((is, other) => is + above[other][state] === 2),
  );
  const groups = [...new Set(leader)]
    .map((first) => [...leader.keys()].filter((state) => leader[state] === first))
    .filter(({ length }) => length > 1);
  const count = groups.reduce((sum, { length }) => sum + length - 1, 0);
  if (count > 0)
    steps.push(step.merge({ count, backward, sets: showing({ automaton, groups, focus: groups.flat() }) }));

  const droppedEdges: number[] = [];
  const kept = edges.flatMap((edge, index) => {
    if (leader[edge.source] !== edge.source) return [];
    budget.countWork(leaving[edge.source].length);
    const better = leaving[edge.source].filter(
      (other) =>
        answers(other, edge, above) &&
        (other.marks !== edge.marks || leader[other.target] !== leader[edge.target]),
    );
    const guard = better.reduce((left, other) => bdd.difference(left, other.guard), edge.guard);
    if (guard !== edge.guard) droppedEdges.push(index);
    return turn({ ...edge, guard, target: leader[edge.target] });
  });
  if (droppedEdges.length > 0) {
    steps.push(step.dominated({ count: droppedEdges.length, sets: showing({ automaton, droppedEdges }) }));
  }

  const starts = [...new Set(automaton.initial.map((state) => leader[state]))];
  const initial = starts.filter(
    (state) => backward || !starts.some((other) => other !== state && above[state][other]),
  );
  // Backwards, the words that a state accepts can change, and its label would then be wrong.
  const labelled = backward ? states.map(({ marks }) => ({ label: "", marks })) : states;
  const reduced = drain(prune(reachablePart({ ...automaton, states: labelled, initial, edges: kept })));
  steps.push(
    step.reduced({
      states: reduced.states.length,
      edges: reduced.edges.length,
      sets: showing({ automaton: reduced }),
    }),
  );
  return reduced;
}

function answers(answer: Edge, edge: Edge, above: readonly Uint8Array[]): boolean {
  return above[edge.target][answer.target] === 1 && includesMarks(answer.marks, edge.marks);
}

/** `above[p][q]` is 1 if q simulates p. */
function largestSimulation(
  { alphabet, states, initial }: Automaton,
  leaving: readonly Edge[][],
  backward: boolean,
  onRound: (round: number, pairs: number) => void,
): Uint8Array[] {
  const { bdd, budget } = alphabet;
  const starts = new Set(backward ? initial : []);
  const above = states.map(({ marks }, p) => {
    budget.countWork(states.length);
    return Uint8Array.from(states, (other, q) =>
      Number(includesMarks(other.marks, marks) && (!starts.has(p) || starts.has(q))),
    );
  });
  const isAnswered = (edge: Edge, q: number): boolean => {
    budget.countWork(leaving[q].length);
    let left = edge.guard;
    for (const answer of leaving[q]) {
      if (!answers(answer, edge, above)) continue;
      left = bdd.difference(left, answer.guard);
      if (left === FALSE) return true;
    }
    return false;
  };
  // A state's row is looked at again only if a successor's row has changed. Successors tend to come first.
  const order = backward ? [...states.keys()] : [...states.keys()].reverse();
  const changedAt = states.map(() => 0);
  const checkedAt = states.map(() => -1);
  const mark = bdd.mark();
  for (let round = 1, clock = 0, changed = true; changed; round++) {
    changed = false;
    for (const p of order) {
      if (checkedAt[p] >= 0 && leaving[p].every(({ target }) => changedAt[target] < checkedAt[p])) continue;
      checkedAt[p] = ++clock;
      for (const q of states.keys()) {
        if (p === q || above[p][q] === 0 || leaving[p].every((edge) => isAnswered(edge, q))) continue;
        above[p][q] = 0;
        changedAt[p] = clock;
        changed = true;
      }
      bdd.release(mark);
      budget.tick();
    }
    onRound(
      round,
      above.reduce((sum, row) => sum + row.reduce((ones, is) => ones + is, -1), 0),
    );
  }
  return above;
}
