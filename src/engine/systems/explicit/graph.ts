import type { Guard } from "../stateSpace";
import { hasMember, type BitSet } from "./bitSet";

/** For each state, the states at the other end of its edges, in increasing order. */
export type Adjacency = readonly (readonly number[])[];

/** A condition on the transitions of a graph: on their sources, or else a list of the edges that meet it. */
export type EdgeGuard = Guard<BitSet> &
  ({ readonly states: BitSet } | { readonly states: null; readonly edges: Adjacency });

/** A transition system with its states numbered from 0, and every edge listed. */
export interface ExplicitGraph {
  readonly successors: Adjacency;
  readonly initial: readonly number[];
  readonly justice: readonly EdgeGuard[];
}

export function reversed(successors: Adjacency): Adjacency {
  const predecessors = successors.map((): number[] => []);
  for (const [from, targets] of successors.entries()) for (const to of targets) predecessors[to].push(from);
  return predecessors;
}

/** Whether an edge of the graph meets a guard that was made for that graph. */
export function edgeMeets(guard: Guard<BitSet>, from: number, to: number): boolean {
  const own = guard as EdgeGuard;
  return own.states === null ? own.edges[from].includes(to) : hasMember(own.states, from);
}
