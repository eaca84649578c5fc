/** A space seen one state at a time, for the searches that run on the fly. */
import { groupDigits } from "../../base/numbers";
import type { StateSpace } from "../../systems/stateSpace";
import type { MarkSet } from "./stepTypes";

export interface MarkedEdge {
  readonly to: number;
  readonly marks: MarkSet;
}

/** States are numbered from 0, as they are met. Nothing is computed before it is asked for. */
export interface MarkedGraph {
  readonly markCount: number;
  /** The edge of that rank out of a state, or from nowhere into an initial state; null past the last. */
  edge(from: number | null, rank: number): MarkedEdge | null;
}

export class TooManyStates extends Error {
  constructor(limit: number) {
    super(`A search that takes one state at a time stops after ${groupDigits(limit)} of them.`);
  }
}

interface Fan<S> {
  readonly edges: MarkedEdge[];
  /** The successors that are not yet listed, then those by each mark. Empty once all are listed. */
  pending: S[];
}

/** It retains its sets until `dispose`. */
export class ExploredGraph<S> implements MarkedGraph {
  readonly markCount: number;
  readonly states: S[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly fans = new Map<number | null, Fan<S>>();

  constructor(
    private readonly space: StateSpace<S>,
    /** Equal for equal sets, as long as they live. */
    private readonly keyOf: (state: S) => string,
    private readonly limit: number,
  ) {
    this.markCount = space.justice.length;
  }

  edge(from: number | null, rank: number): MarkedEdge | null {
    const mark = this.space.mark();
    const fan = this.fans.get(from) ?? this.open(from);
    while (fan.edges.length <= rank && fan.pending.length > 0) this.listNext(fan);
    this.space.release(mark);
    return fan.edges[rank] ?? null;
  }

  setOf(numbers: Iterable<number>): S {
    const { space } = this;
    const mark = space.mark();
    let set = space.empty;
    for (const number of numbers) space.release(mark, [(set = space.union(set, this.states[number]))]);
    return set;
  }

  dispose(): void {
    for (const fan of this.fans.values()) this.setPending(fan, []);
    for (const state of this.states.splice(0)) this.space.drop(state);
  }

  private open(from: number | null): Fan<S> {
    const { space } = this;
    const fan: Fan<S> = { edges: [], pending: [] };
    if (from === null) this.setPending(fan, [space.initial]);
    else {
      const source = this.states[from];
      const all = space.post(source);
      const marked = space.justice.map((guard) => {
        if (guard.states === null) return space.post(source, guard);
        return space.subset(source, guard.states) ? all : space.empty;
      });
      this.setPending(fan, [all, ...marked]);
    }
    this.fans.set(from, fan);
    return fan;
  }

  private listNext(fan: Fan<S>): void {
    const { space } = this;
    const [rest, ...marked] = fan.pending;
    const target = space.pick(rest);
    const marks = marked.reduce(
      (sum, set, k) => (space.subset(target, set) ? sum | (1n << BigInt(k)) : sum),
      0n,
    );
    fan.edges.push({ to: this.numberOf(target), marks });
    this.setPending(fan, [space.difference(rest, target), ...marked]);
    space.budget.countIteration();
  }

  private setPending(fan: Fan<S>, sets: S[]): void {
    const { space } = this;
    const kept = sets.length === 0 || space.isEmpty(sets[0]) ? [] : sets.map((set) => space.retain(set));
    for (const set of fan.pending) space.drop(set);
    fan.pending = kept;
  }

  /** A state that has not been met gets the next number. */
  numberOf(state: S): number {
    const key = this.keyOf(state);
    let number = this.numbers.get(key);
    if (number === undefined) {
      if (this.states.length >= this.limit) throw new TooManyStates(this.limit);
      this.numbers.set(key, (number = this.states.push(this.space.retain(state)) - 1));
    }
    return number;
  }
}
