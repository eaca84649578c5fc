/** Where a run's time went. It stays small however long the run is, so all of it goes with each report. */

export interface NodeSample {
  /** Since the start of the run. */
  readonly seconds: number;
  readonly nodes: number;
}

export interface Phase {
  readonly name: string;
  readonly start: number;
  readonly seconds: number;
  readonly iterations: number;
}

export type Chore = "collections" | "reorderings";

export interface Chores {
  readonly count: number;
  readonly seconds: number;
  /** The ends of some of them, evenly spread. */
  readonly ends: readonly NodeSample[];
}

export interface Profile extends Readonly<Record<Chore, Chores>> {
  readonly seconds: number;
  /** Nodes in the store, the dead but uncollected among them. */
  readonly samples: readonly NodeSample[];
  readonly peakNodes: number;
  readonly phases: readonly Phase[];
  /** The variable order as it now is, top first, in the names of an `.ord` file. */
  readonly order: readonly string[];
}

const MAX_SAMPLES = 400;
const MAX_ENDS = 40;
const MAX_PHASES = 200;

/** Keeps every item, then every second, then every fourth, so that it never has more than `most`. */
class Thinned<T> {
  items: T[] = [];
  private stride = 1;
  private offered = 0;

  constructor(private readonly capacity: number) {}

  add(item: T): void {
    if (this.offered++ % this.stride !== 0) return;
    this.items.push(item);
    if (this.items.length <= this.capacity) return;
    this.items = this.items.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }
}

export class Profiler {
  private readonly samples = new Thinned<NodeSample>(MAX_SAMPLES);
  private readonly chores = {
    collections: { count: 0, seconds: 0, ends: new Thinned<NodeSample>(MAX_ENDS) },
    reorderings: { count: 0, seconds: 0, ends: new Thinned<NodeSample>(MAX_ENDS) },
  };
  private phases: Phase[] = [];
  private last: NodeSample = { seconds: 0, nodes: 0 };
  private peakNodes = 0;

  sample(seconds: number, nodes: number): void {
    this.peakNodes = Math.max(this.peakNodes, nodes);
    if (nodes === this.last.nodes) return;
    this.last = { seconds, nodes };
    this.samples.add(this.last);
  }

  chore(chore: Chore, took: number, end: NodeSample): void {
    const chores = this.chores[chore];
    chores.count++;
    chores.seconds += took;
    chores.ends.add(end);
    this.sample(end.seconds, end.nodes);
  }

  /** Of very many phases, the shorter ones are forgotten. */
  endPhase(phase: Phase): void {
    if (this.phases.push(phase) <= MAX_PHASES) return;
    const longest = new Set(this.phases.toSorted((a, b) => b.seconds - a.seconds).slice(0, MAX_PHASES / 2));
    this.phases = this.phases.filter((one) => longest.has(one));
  }

  profile(running: Phase, order: readonly string[]): Profile {
    const seconds = running.start + running.seconds;
    const [collections, reorderings] = [this.chores.collections, this.chores.reorderings].map((chores) => ({
      ...chores,
      ends: [...chores.ends.items],
    }));
    const samples = [
      ...this.samples.items,
      ...collections.ends,
      ...reorderings.ends,
      { ...this.last, seconds },
    ];
    return {
      seconds,
      samples: samples.sort((a, b) => a.seconds - b.seconds),
      peakNodes: this.peakNodes,
      phases: [...this.phases, running],
      collections,
      reorderings,
      order,
    };
  }
}
