import { subscripted } from "../../../engine/base/numbers";
import type { Bdd } from "../../../engine/bdd/manager";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import type { Universe } from "../../../engine/runtime/stateGraph";
import type { Valuation } from "../model/model";
import type { SymbolicSystem } from "../symbolic/system";
import { type ListedGraph, listGraph, MAX_DRAWN_STATES, namingOf } from "./stateGraph";
import { stateTexts } from "../checking/traces";
import type { NamedState, Sample, StateBits } from "./stepperTypes";

const SAMPLE_SIZE = 3;
const MAX_VALUE_LETTERS = 32;
/** Of a graph that cannot be drawn whole, a part small enough to read. */
const MAX_NEAREST_STATES = 24;
const NO_GRAPH: ListedGraph = { valuations: [], states: [], edges: [], complete: false };

/** "⟨x = 1, y = TRUE⟩". */
export function valuesText(values: ValueTexts): string {
  const pairs = Object.entries(values).map(([variable, value]) => `${variable} = ${value}`);
  return `⟨${pairs.join(", ")}⟩`;
}

/** The drawn states keep their numbers, and any other gets the next one when it is first shown. */
export class StateNames {
  private readonly numbers = new Map<string, number>();

  /** The part of the model's graph that a run draws. */
  readonly graph: ListedGraph;

  constructor(
    private readonly system: SymbolicSystem,
    /** Null where no graph is drawn, as on the command line. */
    private readonly universe: Universe | null,
  ) {
    const whole = universe ? listGraph(system, MAX_DRAWN_STATES, universe === "all") : NO_GRAPH;
    const size = whole.complete ? MAX_DRAWN_STATES : MAX_NEAREST_STATES;
    this.graph = {
      complete: whole.complete,
      valuations: whole.valuations.slice(0, size),
      states: whole.states.slice(0, size),
      edges: whole.edges.filter(({ from, to }) => from < size && to < size),
    };
    for (const state of this.graph.valuations) this.numberOf(state);
  }

  describe(state: Valuation): NamedState {
    const { layout, model } = this.system;
    const bits = (layout.encodeState(state) ?? []).flatMap(([bit, value]) => (value ? [bit] : []));
    const { named } = namingOf(model, state);
    if (named) return { bits, name: named.name, values: { labels: `{${named.labels.join(", ")}}` } };
    return { bits, name: subscripted("s", this.numberOf(state)), values: stateTexts(model, state) };
  }

  valuationOf(bits: StateBits): Valuation {
    const { layout } = this.system;
    const set = new Set(bits);
    return layout.decode(layout.stateVariables, (bit) => set.has(bit));
  }

  /** Some states of a set, in the order of their numbers. */
  page(set: Bdd, offset: bigint, limit: number): NamedState[] {
    return this.sorted(set, offset, limit).map(({ state }) => this.describe(state));
  }

  /** For sentences. A state that is not drawn goes by its values, if they are short. */
  mention(set: Bdd, limit: number): string[] {
    const { model } = this.system;
    return this.sorted(set, 0n, limit).map(({ state, number }) => {
      if (model.namedStates || number < this.graph.states.length) return this.describe(state).name;
      const text = valuesText(stateTexts(model, state));
      return this.universe && text.length > MAX_VALUE_LETTERS ? subscripted("s", number) : text;
    });
  }

  /** The states that are in just one of two sets. They must be few. */
  mentionDifference(a: Bdd, b: Bdd): string[] {
    const { bdd } = this.system;
    const mark = bdd.mark();
    const difference = bdd.xor(a, b);
    const names = this.mention(difference, Number(this.system.count(difference)));
    bdd.release(mark);
    return names;
  }

  sample(set: Bdd): Sample {
    return { count: String(this.system.count(set)), names: this.mention(set, SAMPLE_SIZE) };
  }

  private sorted(set: Bdd, offset: bigint, limit: number): { state: Valuation; number: number }[] {
    return this.system
      .states(set, offset, limit)
      .map((state) => ({ state, number: this.numberOf(state) }))
      .sort((a, b) => a.number - b.number);
  }

  private numberOf(state: Valuation): number {
    const key = state.join("\n");
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
    return this.numbers.get(key) as number;
  }
}
