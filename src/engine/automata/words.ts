/** Lasso words and the runs on them: emptiness with a witness, membership, and the product of two automata. */
import type { Budget } from "../base/budget";
import { foldPosition } from "../logic/ltlEvaluation";
import type { Letter } from "./alphabet";
import {
  allMarks,
  AutomatonBuilder,
  outgoing,
  type Automaton,
  type Edge,
  type SizeLimits,
} from "./automaton";
import { componentsOf } from "./components";

/** After its last item it goes on at `loopStart`. */
export interface Lasso<T> {
  readonly items: readonly T[];
  readonly loopStart: number;
}

type Graph = Pick<Automaton, "states" | "initial" | "edges" | "marks">;

/** A shortest way to an accepting component, then one search for each missing mark, then the way back. */
export function acceptingRun(automaton: Graph, budget?: Budget): Lasso<Edge> | null {
  const { list, of } = componentsOf(automaton);
  const leaving = outgoing(automaton);
  const accepts = (state: number): boolean => list[of[state]].accepting;
  const start = automaton.initial.find(accepts);
  const items =
    start === undefined ? shortestPath(leaving, automaton.initial, ({ target }) => accepts(target)) : [];
  if (!items) return null;
  const loopStart = items.length;
  const knot = start ?? items[loopStart - 1].target;
  const inside = leaving.map((edges) => edges.filter(({ target }) => of[target] === of[knot]));
  let [here, missing] = [knot, allMarks(automaton)];
  while (missing !== 0n || here !== knot || items.length === loopStart) {
    const wanted = missing;
    const isGoal = ({ marks, target }: Edge): boolean => {
      budget?.countWork();
      return wanted === 0n ? target === knot : (marks & wanted) !== 0n;
    };
    for (const edge of shortestPath(inside, [here], isGoal) ?? []) {
      items.push(edge);
      [here, missing] = [edge.target, missing & ~edge.marks];
    }
  }
  return { items, loopStart };
}

/** Null if the language is empty. */
export function acceptedWord(automaton: Automaton): Lasso<Letter> | null {
  const run = acceptingRun(automaton, automaton.alphabet.budget);
  return run && tighten({ ...run, items: run.items.map(({ guard }) => automaton.alphabet.pick(guard)) });
}

/** The same word with its shortest loop and stem. */
function tighten({ items, loopStart }: Lasso<Letter>): Lasso<Letter> {
  const keys = items.map((letter) => letter.join());
  const loop = keys.slice(loopStart);
  let period = 1;
  while (loop.some((key, index) => key !== loop[(index + period) % loop.length])) {
    // The shortest period divides the length, and trying the others would be quadratic.
    do period++;
    while (loop.length % period !== 0);
  }
  let start = loopStart;
  while (start > 0 && keys[start - 1] === keys[start - 1 + period]) start--;
  return { items: items.slice(0, start + period), loopStart: start };
}

export interface RunOnWord {
  readonly accepted: boolean;
  /** Indices of edges, one for each position of the infinite word until the run repeats or is stuck. */
  readonly edges: readonly number[];
  /** Null if no run is infinite: `edges` is then a longest one. */
  readonly loopStart: number | null;
}

/** An accepting run if there is one, else an infinite one, else a longest. */
export function runOn(automaton: Automaton, word: Lasso<Letter>): RunOnWord {
  const shape = { length: word.items.length, loopStart: word.loopStart };
  const indices = new Map(automaton.edges.map((edge, index) => [edge, index]));
  const leaving = outgoing(automaton);
  const built = new AutomatonBuilder<unknown, number>(automaton.alphabet, automaton.marks, false);
  const pairs: (readonly [state: number, position: number])[] = [];
  const pairOf = (state: number, position: number): number =>
    built.state(
      state * shape.length + position,
      () => (pairs.push([state, position]), automaton.states[state]),
    );
  const origins = new Map<Edge, number>();
  for (const state of automaton.initial) built.makeInitial(pairOf(state, 0));
  for (const [source, [state, position]] of pairs.entries()) {
    for (const edge of leaving[state]) {
      if (!automaton.alphabet.admits(edge.guard, word.items[position])) continue;
      const target = pairOf(edge.target, foldPosition(shape, position + 1));
      origins.set({ ...edge, source, target }, indices.get(edge) ?? -1);
    }
  }
  const product = { ...built, edges: [...origins.keys()] };
  const accepting = acceptingRun(product);
  const run =
    accepting ?? acceptingRun({ ...product, marks: [], edges: product.edges.map(unmarked(origins)) });
  const edges = (run?.items ?? longestPath(product)).map((edge) => origins.get(edge) ?? -1);
  return { accepted: accepting !== null, edges, loopStart: run?.loopStart ?? null };
}

/** Copies an edge without its marks, and gives the copy the same origin. */
function unmarked(origins: Map<Edge, number>): (edge: Edge) => Edge {
  return (edge) => {
    const copy = { ...edge, marks: 0n };
    origins.set(copy, origins.get(edge) ?? -1);
    return copy;
  };
}

/** Accepts the words that both do. They must share their alphabet. */
export function intersect<A>(left: Automaton<A>, right: Automaton<A>, limits?: SizeLimits): Automaton<A> {
  const { alphabet } = left;
  const built = new AutomatonBuilder<A, number>(alphabet, [...left.marks, ...right.marks], false, limits);
  const [leftLeaving, rightLeaving] = [outgoing(left), outgoing(right)];
  const shift = BigInt(left.marks.length);
  const pairs: (readonly [number, number])[] = [];
  const pairOf = (p: number, q: number): number =>
    built.state(p * right.states.length + q, () => (pairs.push([p, q]), { label: `${p}, ${q}`, marks: 0n }));
  for (const p of left.initial) for (const q of right.initial) built.initial.push(pairOf(p, q));
  for (const [source, [p, q]] of pairs.entries()) {
    for (const a of leftLeaving[p]) {
      for (const b of rightLeaving[q]) {
        alphabet.budget.countWork();
        if (!alphabet.bdd.intersects(a.guard, b.guard)) continue;
        const guard = alphabet.bdd.and(a.guard, b.guard);
        built.connect(source, guard, pairOf(a.target, b.target), a.marks | (b.marks << shift));
      }
    }
  }
  return built;
}

/** Of at least one edge, the last of which is a goal. */
function shortestPath(
  leaving: readonly Edge[][],
  from: readonly number[],
  isGoal: (edge: Edge) => boolean,
): Edge[] | null {
  const arrival = new Map<number, Edge | undefined>(from.map((state) => [state, undefined]));
  for (const state of arrival.keys()) {
    for (const edge of leaving[state]) {
      if (isGoal(edge)) {
        const path: Edge[] = [];
        for (let last: Edge | undefined = edge; last; last = arrival.get(last.source)) path.push(last);
        return path.reverse();
      }
      if (!arrival.has(edge.target)) arrival.set(edge.target, edge);
    }
  }
  return null;
}

/** In a graph without cycles. */
function longestPath(graph: Graph): Edge[] {
  const leaving = outgoing(graph);
  const lengths = graph.states.map(() => 0);
  const best: (Edge | undefined)[] = [];
  for (const state of componentsOf(graph).list.flatMap(({ states }) => states)) {
    for (const edge of leaving[state]) {
      if (lengths[edge.target] >= lengths[state])
        [lengths[state], best[state]] = [lengths[edge.target] + 1, edge];
    }
  }
  const path: Edge[] = [];
  const start = graph.initial.toSorted((a, b) => lengths[b] - lengths[a])[0];
  for (let edge = best[start]; edge; edge = best[edge.target]) path.push(edge);
  return path;
}
