/**
 * The subset construction of Rabin and Scott: after any word, its state is the set of states that some guess reaches.
 * The diagrams of all the members of a subset are walked together, a track at a time, taking both
 * branches at an erased track. So the nondeterministic automaton is never built, nor a letter listed.
 */
import { listing } from "../../base/listing";
import { addWork } from "../../base/work";
import { type Dfa, stateCount, trapOf } from "./dfa";
import { BOTTOM, childOf, cofactor, Diagrams, levelOf, nodeCount } from "./diagrams";
import type { Repaired } from "./padding";
import { builtText, byDomain } from "./phrases";
import { type Building, WATCHED_STATES } from "./stepTypes";
import { Subsets } from "./subsets";
import { TupleTable } from "./tupleTable";

const WORK_BETWEEN_PAUSES = 1 << 17;
/** In place of a subset's number: one that has a member that accepts everything. */
const EVERYTHING = -1;
const USELESS = -1;

const step = listing("number-determinisation", {
  start: ["start from the set {0}"],
  state: [
    "for each set S not yet done",
    ({ state, members }: { state: number; members: readonly number[] }) =>
      members.length > 0
        ? `State ${state} is the set {${members.join(", ")}}: where the erased digits may have led.`
        : `State ${state} is the empty set: no choice of the erased digits can still lead to acceptance.`,
  ],
  letters: ["  for each letter b"],
  move: ["    go to all that S reaches by b"],
  built: [
    byDomain({ naturals: "accept if a member does", integers: "accept if a member may end with b" }),
    builtText,
  ],
});

/** `erased` has a 1 at the level of each track that is guessed. The result is not yet minimal. */
export function* determinise(
  source: Dfa,
  repaired: Repaired,
  erased: Uint8Array,
  watched: boolean,
): Building {
  const { alphabet } = source;
  const construction = new SubsetConstruction(source, repaired, erased);
  const { states } = construction;
  for (let state = 0, paused = 0; state < states.size; state++) {
    construction.expand(state);
    if (watched && state < WATCHED_STATES)
      yield step.state({ state, members: construction.membersOf(state) });
    if (construction.work - paused < WORK_BETWEEN_PAUSES) continue;
    paused = construction.work;
    alphabet.budget.tick();
    yield;
  }
  const result = {
    alphabet,
    nodes: construction.diagrams.finish(),
    transitions: new Int32Array(states.size).map((_, state) => states.get(state)),
    accepting: new Uint8Array(states.size).map((_, state) => states.key(state, 1)),
  };
  if (watched) yield step.built({ size: states.size, sets: { result } });
  return result;
}

/** Maps each state to the first with the same moves, and a state from which nothing is accepted to `USELESS`. */
function representativesOf(source: Dfa): Int32Array {
  const sink = trapOf(source, false);
  const first = new Map<number, number>(sink < 0 ? [] : [[~sink, USELESS]]);
  return new Int32Array(stateCount(source) + 2).map((_, state) => {
    if (state >= stateCount(source)) return USELESS;
    if (!first.has(source.transitions[state])) first.set(source.transitions[state], state);
    return first.get(source.transitions[state]) as number;
  });
}

class SubsetConstruction {
  /** A subset, and whether the word that led to it is accepted. The value is the state's diagram. */
  readonly states: TupleTable;
  readonly diagrams: Diagrams;
  work = 0;
  /** Sets of the source's leaves, and the sets of its nodes and leaves that are met on the way to them. */
  private readonly subsets: Subsets;
  private readonly representatives: Int32Array;
  private readonly universal: number;
  /** Of the set being gathered: its highest level, and whether it has an accepting or the universal leaf. */
  private top = BOTTOM;
  private accepts = 0;
  private hasUniversal = false;

  constructor(
    private readonly source: Dfa,
    private readonly repaired: Repaired,
    private readonly erased: Uint8Array,
  ) {
    const { budget } = source.alphabet;
    this.states = new TupleTable(budget);
    this.diagrams = new Diagrams(budget);
    this.representatives = representativesOf(source);
    this.subsets = new Subsets(budget, this.representatives.length, nodeCount(repaired.nodes));
    this.universal = trapOf(source, true);
    this.begin();
    this.gather(~0);
    this.accepts = +repaired.acceptsEmptyWord;
    this.finish();
  }

  expand(state: number): void {
    const subset = this.states.key(state, 0);
    this.states.set(state, subset === EVERYTHING ? ~state : this.subsets.remember(subset, this.movesOf));
  }

  membersOf(state: number): number[] {
    const { subsets } = this;
    const subset = this.states.key(state, 0);
    if (subset === EVERYTHING) return [this.universal];
    const leaves = subsets.members.subarray(subsets.startOf(subset), subsets.endOf(subset));
    return Array.from(leaves, (leaf) => ~leaf).sort((a, b) => a - b);
  }

  private readonly movesOf = (subset: number): number => {
    const { subsets, repaired } = this;
    this.begin();
    for (let at = subsets.startOf(subset), end = subsets.endOf(subset); at < end; at++) {
      const member = ~subsets.members[at];
      this.gather(this.source.transitions[member]);
      if (repaired.ending) this.gather(repaired.ending[member]);
    }
    return this.finish();
  };

  private begin(): void {
    this.subsets.begin();
    this.top = BOTTOM;
    this.accepts = 0;
    this.hasUniversal = false;
  }

  private gather(reference: number): void {
    const { subsets, repaired } = this;
    addWork(0.04);
    this.work++;
    if (reference < 0) {
      const member = this.representatives[~reference];
      this.accepts |= repaired.accepting[~reference];
      if (~reference === this.universal) this.hasUniversal = true;
      if (member !== USELESS && subsets.visit(~member)) subsets.add(~member);
    } else if (subsets.visit(reference)) {
      const level = levelOf(repaired.nodes, reference);
      if (this.erased[level]) {
        this.gather(childOf(repaired.nodes, reference, 0));
        this.gather(childOf(repaired.nodes, reference, 1));
      } else {
        subsets.add(reference);
        if (level < this.top) this.top = level;
      }
    }
  }

  /** The diagram for the union of what was gathered. */
  private finish(): number {
    const { subsets, top, accepts } = this;
    if (this.hasUniversal) return ~this.states.intern(EVERYTHING, 1, 0);
    if (top === BOTTOM) return ~this.states.intern(subsets.end(), accepts, 0);
    // An accepting leaf may have left no member behind, so the memo needs a token for it.
    const token = ~stateCount(this.source);
    if (accepts && subsets.visit(token)) subsets.add(token);
    return subsets.remember(subsets.end(), (set) => {
      const low = this.side(set, top, 0, accepts);
      return this.diagrams.node(top, low, this.side(set, top, 1, accepts));
    });
  }

  private side(set: number, level: number, digit: number, accepts: number): number {
    const { subsets, repaired } = this;
    this.begin();
    for (let at = subsets.startOf(set), end = subsets.endOf(set); at < end; at++) {
      const item = subsets.members[at];
      if (item >= 0) this.gather(cofactor(repaired.nodes, item, level, digit));
      else if (this.representatives[~item] !== USELESS && subsets.visit(item)) subsets.add(item);
    }
    this.accepts |= accepts;
    return this.finish();
  }
}
