import { Budget } from "../../base/budget";
import type { Guard, StateSpace } from "../stateSpace";
import { bitSetOf, hasMember, membersOf, type BitSet } from "./bitSet";
import { edgeMeets, reversed, type Adjacency, type EdgeGuard, type ExplicitGraph } from "./graph";

/** Sets of states as bit sets over a listed graph. JavaScript collects them, so lifetimes are free. */
export class ExplicitSpace implements StateSpace<BitSet> {
  /** How many states the whole graph has, whatever `all` is. */
  readonly size: number;
  readonly empty: BitSet;
  readonly initial: BitSet;
  readonly justice: readonly EdgeGuard[];

  constructor(
    readonly graph: ExplicitGraph,
    readonly budget: Budget = new Budget(),
    readonly all: BitSet = bitSetOf(graph.successors.length, graph.successors.keys()),
    readonly predecessors: Adjacency = reversed(graph.successors),
  ) {
    this.size = graph.successors.length;
    this.empty = this.setOf([]);
    this.initial = this.intersect(all, this.setOf(graph.initial));
    this.justice = graph.justice;
  }

  setOf(states: Iterable<number>): BitSet {
    return bitSetOf(this.size, states);
  }

  mark(): number {
    return 0;
  }

  release(): void {}

  retain(set: BitSet): BitSet {
    return set;
  }

  drop(): void {}

  union(a: BitSet, b: BitSet): BitSet {
    return a.map((word, index) => word | b[index]);
  }

  intersect(a: BitSet, b: BitSet): BitSet {
    return a.map((word, index) => word & b[index]);
  }

  difference(a: BitSet, b: BitSet): BitSet {
    return a.map((word, index) => word & ~b[index]);
  }

  complement(set: BitSet): BitSet {
    return this.difference(this.all, set);
  }

  isEmpty(set: BitSet): boolean {
    return set.every((word) => word === 0);
  }

  subset(a: BitSet, b: BitSet): boolean {
    return a.every((word, index) => (word & ~b[index]) === 0);
  }

  equal(a: BitSet, b: BitSet): boolean {
    return a.every((word, index) => word === b[index]);
  }

  pre(set: BitSet, through?: Guard<BitSet>): BitSet {
    return this.neighbours(set, this.predecessors, (to, from) => !through || edgeMeets(through, from, to));
  }

  post(set: BitSet, through?: Guard<BitSet>): BitSet {
    const { successors } = this.graph;
    return this.neighbours(set, successors, (from, to) => !through || edgeMeets(through, from, to));
  }

  /** The state with the least number. */
  pick(set: BitSet): BitSet {
    if (this.isEmpty(set)) throw new Error("there is no state to pick from an empty set");
    return this.setOf([membersOf(set)[0]]);
  }

  within(states: BitSet): ExplicitSpace {
    return new ExplicitSpace(this.graph, this.budget, states, this.predecessors);
  }

  private neighbours(set: BitSet, edges: Adjacency, usable: (near: number, far: number) => boolean): BitSet {
    return this.setOf(
      membersOf(this.intersect(set, this.all)).flatMap((near) =>
        edges[near].filter((far) => hasMember(this.all, far) && usable(near, far)),
      ),
    );
  }
}
