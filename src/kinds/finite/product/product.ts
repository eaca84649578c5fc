/** A model times a property: as a tableau, as an automaton in binary, or split by the automaton's states. */
import { type Bdd, FALSE, TRUE } from "../../../engine/bdd/manager";
import type { StateSpace } from "../../../engine/systems/stateSpace";
import { Lockstep } from "./lockstep";
import type { Acceptance, Monitor, MonitorBit } from "./monitor";
import { type BlockEdge, type Blocks, type ProductGuard, ProductSpace } from "./space";

/** An explicit automaton whose edges are guarded by step conditions of a monitor. */
export interface GuardedAutomaton {
  readonly stateCount: number;
  readonly initial: readonly number[];
  readonly edges: readonly (BlockEdge & { readonly marks: readonly number[] })[];
  readonly markLabels: readonly string[];
  /** The states of the components in which a run can be accepted. */
  readonly recurrent: readonly number[];
}

/** What a product starts from: the model's reachable part, and the states in which paths begin. */
export interface Ground {
  readonly model: StateSpace<Bdd>;
  readonly start: Bdd;
}

const ONE_BLOCK: GuardedAutomaton = {
  stateCount: 1,
  initial: [0],
  edges: [{ from: 0, to: 0, condition: TRUE, marks: [] }],
  markLabels: [],
  recurrent: [0],
};

/** The explicit automaton, if any, as the monitor holds it. */
interface Encoding {
  readonly codes: readonly Bdd[];
  readonly marks: readonly Acceptance[];
  readonly recurrent: readonly number[];
}

export class Product {
  /** Its justice is the automaton's marks, then the constraints of the monitor, then those of the model. */
  readonly space: ProductSpace;
  /** Every fair cycle lies within these states. */
  readonly recurrent: Blocks;

  private constructor(
    readonly monitor: Monitor,
    { model, start }: Ground,
    blocks: GuardedAutomaton,
    private readonly encoding?: Encoding,
  ) {
    const { bdd, system } = monitor;
    const edges = merged(monitor, blocks.edges);
    const only = (chosen: readonly number[], states: Bdd): Blocks => {
      const set = new Array<Bdd>(blocks.stateCount).fill(FALSE);
      for (const at of chosen) set[at] = states;
      return set;
    };
    const coded = (states?: readonly number[]): Bdd =>
      encoding ? bdd.orAll(states?.map((state) => encoding.codes[state]) ?? encoding.codes) : TRUE;
    const all = new Array<Bdd>(blocks.stateCount).fill(bdd.and(model.all, coded()));
    const guardOf = ({ label, condition }: Acceptance): ProductGuard => ({
      label,
      states: monitor.isAboutSource(condition) ? all.map((block) => bdd.and(block, condition)) : null,
      edges: edges.map((edge) => ({ ...edge, condition: bdd.and(edge.condition, condition) })),
    });
    const marks = blocks.markLabels.map((label, mark) => {
      const marked = blocks.edges.filter(({ marks }) => marks.includes(mark));
      return { label, states: null, edges: merged(monitor, marked) };
    });
    const otherJustice = [
      ...monitor.acceptance.map(guardOf),
      ...model.justice.map((guard) =>
        guard.states === null
          ? { label: guard.label, states: null, edges, inModel: guard }
          : guardOf({ label: guard.label, condition: guard.states }),
      ),
    ];
    const stateBits = [...system.layout.stateBits, ...monitor.bits.map(({ now }) => now)];
    this.space = new ProductSpace(
      { lockstep: new Lockstep(monitor, model), edges, stateBits },
      all,
      only(blocks.initial, bdd.and(start, monitor.initial)),
      [...marks, ...(encoding?.marks.map(guardOf) ?? []), ...otherJustice],
    );
    this.recurrent = only(blocks.recurrent, bdd.and(model.all, coded(encoding?.recurrent)));
  }

  /** The monitor has the whole property. */
  static symbolic(monitor: Monitor, ground: Ground): Product {
    return new Product(monitor, ground, ONE_BLOCK);
  }

  static partitioned(monitor: Monitor, ground: Ground, automaton: GuardedAutomaton): Product {
    return new Product(monitor, ground, automaton);
  }

  /** Numbers the automaton's states in binary, and adds those bits to the monitor. */
  static logarithmic(monitor: Monitor, ground: Ground, automaton: GuardedAutomaton): Product {
    const { bdd } = monitor;
    const bits = Array.from({ length: widthFor(automaton.stateCount) }, (_, place) =>
      monitor.addBit(`bit ${place} of the automaton's state`),
    );
    const code = (state: number, time: "now" | "next"): Bdd =>
      bdd.andAll(bits.map((bit, place) => ((state >> place) & 1 ? bit[time] : bdd.not(bit[time]))));
    const codes = Array.from({ length: automaton.stateCount }, (_, state) => code(state, "now"));
    const moves = automaton.edges.map(({ from, to, condition }) =>
      bdd.andAll([codes[from], condition, code(to, "next")]),
    );
    monitor.rules.push(bdd.orAll(moves));
    monitor.startIn(bdd.orAll(automaton.initial.map((state) => codes[state])));
    const marks = automaton.markLabels.map((label, mark) => ({
      label,
      condition: bdd.orAll(moves.filter((_, at) => automaton.edges[at].marks.includes(mark))),
    }));
    return new Product(monitor, ground, ONE_BLOCK, { codes, marks, recurrent: automaton.recurrent });
  }

  /** The monitor's bits, but for those that number the automaton's states. */
  get ownBits(): readonly MonitorBit[] {
    const { bits } = this.monitor;
    return bits.slice(0, bits.length - widthFor(this.encoding?.codes.length ?? 1));
  }

  /** The product states over these states of the model. */
  lift(states: Bdd): Blocks {
    return this.space.all.map((block) => this.monitor.bdd.and(block, states));
  }

  /** The states of the model under these of the product. */
  project(set: Blocks): Bdd {
    const { bdd, bits } = this.monitor;
    return bdd.exists(bdd.orAll(set), bdd.cube(bits.map(({ now }) => now)));
  }

  /** How many of a set's states lie with each state of the automaton. */
  sharesOf(set: Blocks): bigint[] {
    const { bdd } = this.monitor;
    const parts = this.encoding?.codes.map((code) => bdd.and(set[0], code)) ?? set;
    return parts.map((part) => this.space.count([part]));
  }

  /** The automaton's half of a single state. */
  automatonStateOf(state: Blocks): number {
    const { encoding, monitor } = this;
    if (encoding) return encoding.codes.findIndex((code) => monitor.bdd.entails(state[0], code));
    return state.findIndex((block) => block !== FALSE);
  }

  /**
   * For liveness-to-safety, over a second copy of every bit, which no transition changes: `same` has
   * each state paired with itself, and `forget` drops the copy from a set of pairs.
   */
  doubled(): { same: Blocks; forget(pairs: Blocks): Blocks; nodesOf(pairs: readonly Blocks[]): number } {
    const { bdd, system, spare, bits, letters } = this.monitor;
    const { layout } = system;
    const next = layout.bitsOfAll(layout.stateVariables, "next");
    const pairs = [
      ...layout.bitsOfAll(layout.stateVariables).map((now, at) => ({ now, next: next[at] })),
      ...bits,
    ];
    const copies = spare.copiesOf(pairs);
    const equal = bdd.andAll(
      pairs.map(({ now }, at) => bdd.iff(bdd.variable(now), bdd.variable(copies[at]))),
    );
    const { all } = this.space;
    const tags = Array.from({ length: widthFor(all.length) }, (_, place) =>
      spare.single(letters.size + place),
    );
    const cube = bdd.cube([...copies, ...tags]);
    return {
      same: all.map((_, block) =>
        bdd.and(equal, bdd.literals(tags.map((tag, place) => [tag, ((block >> place) & 1) === 1]))),
      ),
      forget: (set) => set.map((block) => bdd.exists(block, cube)),
      nodesOf: (sets) => bdd.nodeCount(sets.flat()),
    };
  }
}

function widthFor(count: number): number {
  return count <= 1 ? 0 : Math.ceil(Math.log2(count));
}

/** One edge for each pair of blocks. */
function merged({ bdd }: Monitor, edges: readonly BlockEdge[]): BlockEdge[] {
  const byEnds = new Map<string, BlockEdge>();
  for (const { from, to, condition } of edges) {
    const known = byEnds.get(`${from} ${to}`)?.condition ?? FALSE;
    byEnds.set(`${from} ${to}`, { from, to, condition: bdd.or(known, condition) });
  }
  return [...byEnds.values()];
}
