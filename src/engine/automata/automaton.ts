/** Transition-based generalised Büchi automata. A run accepts if it meets every mark again and again. */
import { FALSE, type Bdd } from "../bdd/manager";
import { AutomatonTooLarge, type Alphabet } from "./alphabet";

/** A set of marks: bit i stands for mark i. */
export type Marks = bigint;

export interface Automaton<A = unknown> {
  readonly alphabet: Alphabet<A>;
  readonly states: readonly State[];
  readonly initial: readonly number[];
  readonly edges: readonly Edge[];
  /** What each mark stands for. With none, every infinite run accepts. */
  readonly marks: readonly string[];
  /** Whether acceptance is on states. Each edge then has its source's marks, so no algorithm need care. */
  readonly stateBased: boolean;
}

export interface State {
  /** What the state stands for: as a rule, the formula that is left to satisfy. */
  readonly label: string;
  /** Empty unless the automaton is state-based. */
  readonly marks: Marks;
}

export interface Edge {
  readonly source: number;
  readonly target: number;
  /** A BDD of the alphabet. */
  readonly guard: Bdd;
  readonly marks: Marks;
}

export interface SizeLimits {
  readonly states: number;
  readonly edges: number;
}

export const DEFAULT_SIZE_LIMITS: SizeLimits = { states: 4096, edges: 65_536 };

export function markBit(mark: number): Marks {
  return 1n << BigInt(mark);
}

export function allMarks({ marks }: Pick<Automaton, "marks">): Marks {
  return markBit(marks.length) - 1n;
}

export function includesMarks(set: Marks, subset: Marks): boolean {
  return (set & subset) === subset;
}

export function listMarks(marks: Marks): number[] {
  return [...marks.toString(2)].reverse().flatMap((digit, mark) => (digit === "1" ? [mark] : []));
}

/** The edges that leave each state. */
export function outgoing({ states, edges }: Pick<Automaton, "states" | "edges">): Edge[][] {
  const lists = states.map((): Edge[] => []);
  for (const edge of edges) lists[edge.source].push(edge);
  return lists;
}

/** An edge stands for one edge for each letter of its guard. */
export function countLetteredEdges({ alphabet, edges }: Automaton): bigint {
  return edges.reduce((sum, { guard }) => sum + alphabet.bdd.count(guard, alphabet.variables), 0n);
}

export function isDeterministic(automaton: Automaton): boolean {
  const { bdd } = automaton.alphabet;
  const disjoint = (edges: Edge[]): boolean => {
    let seen = FALSE;
    for (const { guard } of edges) {
      if (bdd.intersects(seen, guard)) return false;
      seen = bdd.or(seen, guard);
    }
    return true;
  };
  return automaton.initial.length <= 1 && outgoing(automaton).every(disjoint);
}

/** An automaton under construction. States are found by key, and edges that differ only in their guard are one. */
export class AutomatonBuilder<A, Key = string> implements Automaton<A> {
  readonly states: State[] = [];
  readonly initial: number[] = [];
  readonly edges: Edge[] = [];
  /** Each making or widening of an edge, with the guard that it then had. */
  readonly connections: (readonly [edge: number, guard: Bdd])[] = [];
  private readonly starts = new Set<number>();
  private readonly stateOfKey = new Map<Key, number>();
  private readonly edgeOfKey = new Map<string, number>();

  constructor(
    readonly alphabet: Alphabet<A>,
    readonly marks: readonly string[],
    readonly stateBased: boolean,
    private readonly limits: SizeLimits = { states: Infinity, edges: Infinity },
  ) {}

  /** The state of that key, made from `describe` if it is new. */
  state(key: Key, describe: () => State): number {
    let state = this.stateOfKey.get(key);
    if (state === undefined) {
      if (this.states.length >= this.limits.states) throw new AutomatonTooLarge(this.limits.states, "states");
      state = this.states.push(describe()) - 1;
      this.stateOfKey.set(key, state);
    }
    return state;
  }

  makeInitial(state: number): void {
    if (!this.starts.has(state)) this.initial.push(state);
    this.starts.add(state);
  }

  /** Returns the edge's index. */
  connect(source: number, guard: Bdd, target: number, marks: Marks = this.states[source].marks): number {
    const key = `${source} ${target} ${marks}`;
    const index = this.edgeOfKey.get(key) ?? this.edges.length;
    if (index >= this.limits.edges) throw new AutomatonTooLarge(this.limits.edges, "edges");
    const widened = index < this.edges.length ? this.alphabet.bdd.or(this.edges[index].guard, guard) : guard;
    this.edgeOfKey.set(key, index);
    this.edges[index] = { source, target, guard: widened, marks };
    if (this.connections.push([index, widened]) % 256 === 0) this.alphabet.budget.tick();
    return index;
  }
}

/** The part that the initial states reach, numbered breadth first, with parallel edges joined and false ones dropped. */
export function reachablePart<A>(automaton: Automaton<A>): Automaton<A> {
  const built = new AutomatonBuilder<A, number>(automaton.alphabet, automaton.marks, automaton.stateBased);
  const leaving = outgoing(automaton);
  const queue: number[] = [];
  const visit = (state: number): number =>
    built.state(state, () => {
      queue.push(state);
      return automaton.states[state];
    });
  for (const state of automaton.initial) built.makeInitial(visit(state));
  for (const [source, state] of queue.entries()) {
    for (const { guard, target, marks } of leaving[state]) {
      if (guard !== FALSE) built.connect(source, guard, visit(target), marks);
    }
  }
  return built;
}
