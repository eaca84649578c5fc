/**
 * Existential abstraction, after Clarke, Grumberg and Long: an abstract state is initial if one of its
 * states is, and has an edge, or meets a fairness constraint, if one of its states' transitions does. It is
 * built from preimages alone, which unlike images mention only the variables that the target depends on.
 */
import type { Steps } from "../../base/steps";
import type { ExplicitGraph } from "../../systems/explicit/graph";
import type { Guard, StateSpace } from "../../systems/stateSpace";
import type { Piece } from "./partition";

/** How initial states and edges are found. Where a test asks for several sets, each may be met by another state. */
export interface Precision<S> {
  /** An abstract state is initial if it meets each of these. */
  readonly initial: readonly S[];
  /** An abstract state has an edge into `target` if, for one of the lists, it meets each set. */
  sources(target: S, through?: Guard<S>): S[][];
}

export function exactly<S>(space: StateSpace<S>): Precision<S> {
  return { initial: [space.initial], sources: (target, through) => [[space.pre(target, through)]] };
}

export interface Block<S> extends Piece<S> {
  /** No other block of the model, earlier or later, has it. */
  readonly id: number;
  initial: boolean;
  /** By target: for each fairness constraint, whether the edge meets it. */
  readonly edges: Map<Block<S>, boolean[]>;
  /** The sources of all its edges, and then of those that meet each constraint. */
  readonly sources: readonly S[][][];
}

/** It retains its sets until `dispose`. */
export class AbstractModel<S> {
  blocks: Block<S>[] = [];
  private made = 0;

  constructor(
    readonly space: StateSpace<S>,
    private readonly precision: Precision<S> = exactly(space),
  ) {}

  *build(pieces: readonly Piece<S>[]): Steps<void, undefined> {
    for (const piece of pieces) {
      this.blocks.push(this.blockOf(piece, true));
      yield;
    }
    for (const from of this.blocks) {
      for (const to of this.blocks) this.connect(from, to, to.sources);
      this.space.budget.tick();
      yield;
    }
  }

  /** Replaces a block by its states in `part`, and the others. Only its own edges can be theirs. */
  split(block: Block<S>, part: S): [Block<S>, Block<S>] {
    const { space } = this;
    const [first, second] = [space.intersect(block.states, part), space.difference(block.states, part)].map(
      (states, half) =>
        this.blockOf({ states, name: block.name && `${block.name}.${half + 1}`, facts: [] }, block.initial),
    );
    const heirs = (old: Block<S>): Block<S>[] => (old === block ? [first, second] : [old]);
    const touched = this.blocks.flatMap((from) =>
      [...from.edges]
        .filter(([to]) => from === block || to === block)
        .map((edge) => [from, ...edge] as const),
    );
    for (const [from, to, meets] of touched) {
      from.edges.delete(to);
      for (const source of heirs(from))
        for (const target of heirs(to)) this.connect(source, target, target.sources, meets);
    }
    this.blocks = this.blocks.flatMap(heirs);
    this.forget(block);
    return [first, second];
  }

  /** Decides one edge exactly, whatever the precision. */
  sharpen(from: Block<S>, to: Block<S>): void {
    from.edges.delete(to);
    this.connect(from, to, this.sourcesOf(to.states, exactly(this.space)));
  }

  /** States are numbered by their place in `blocks`. */
  graph(): ExplicitGraph {
    const places = new Map(this.blocks.map((block, place) => [block, place]));
    const adjacency = (test: (meets: boolean[]) => boolean): number[][] =>
      this.blocks.map(({ edges }) =>
        [...edges]
          .flatMap(([to, meets]) => (test(meets) ? (places.get(to) as number) : []))
          .sort((a, b) => a - b),
      );
    return {
      successors: adjacency(() => true),
      initial: this.blocks.flatMap(({ initial }, place) => (initial ? place : [])),
      justice: this.space.justice.map(({ label }, index) => ({
        label,
        states: null,
        edges: adjacency((meets) => meets[index]),
      })),
    };
  }

  /** The places of the blocks that have a state of a set. */
  placesIn(set: S): number[] {
    return this.blocks.flatMap(({ states }, place) => (this.meets(states, set) ? place : []));
  }

  dispose(): void {
    for (const block of this.blocks.splice(0)) this.forget(block);
  }

  private blockOf(piece: Piece<S>, mayBeInitial: boolean): Block<S> {
    const { space, precision } = this;
    const mark = space.mark();
    const sources = this.sourcesOf(piece.states, precision);
    const initial = mayBeInitial && precision.initial.every((set) => this.meets(piece.states, set));
    const block: Block<S> = { ...piece, id: this.made++, initial, edges: new Map(), sources };
    for (const set of setsOf(block)) space.retain(set);
    space.release(mark);
    return block;
  }

  private sourcesOf(target: S, precision: Precision<S>): S[][][] {
    const { space } = this;
    const all = precision.sources(target);
    const fair = space.justice.map((guard) => {
      const { states } = guard;
      if (states === null) return precision.sources(target, guard);
      return all.map((sets) => sets.map((set) => space.intersect(set, states)));
    });
    return [all, ...fair];
  }

  private connect(from: Block<S>, to: Block<S>, [all, ...fair]: readonly S[][][], atMost?: boolean[]): void {
    const passes = (lists: S[][]): boolean =>
      lists.some((sets) => sets.every((set) => this.meets(from.states, set)));
    if (!passes(all)) return;
    from.edges.set(
      to,
      fair.map((lists, index) => atMost?.[index] !== false && passes(lists)),
    );
  }

  private meets(a: S, b: S): boolean {
    const { space } = this;
    const mark = space.mark();
    const isEmpty = space.isEmpty(space.intersect(a, b));
    space.release(mark);
    return !isEmpty;
  }

  private forget(block: Block<S>): void {
    for (const set of setsOf(block)) this.space.drop(set);
  }
}

function setsOf<S>({ states, sources }: Block<S>): S[] {
  return [states, ...sources.flatMap((lists) => lists.flatMap((sets) => sets))];
}
