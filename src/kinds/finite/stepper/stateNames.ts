import { subscripted } from "../../../engine/base/numbers";
import type { Bdd } from "../../../engine/bdd/manager";
import type { Valuation } from "../model/model";
import type { SymbolicSystem } from "../symbolic/system";
import { namingOf } from "./stateGraph";
import { stateTexts } from "../checking/traces";
import type { NamedState, Sample, StateBits } from "./stepperTypes";

const SAMPLE_SIZE = 3;
const LONGEST_VALUES = 30;

/** The drawn states keep their numbers, and any other gets the next one when it is first shown. */
export class StateNames {
  private readonly numbers = new Map<string, number>();

  constructor(
    private readonly system: SymbolicSystem,
    private readonly drawn: readonly Valuation[],
  ) {
    for (const state of drawn) this.numberOf(state);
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
    return this.system
      .states(set, offset, limit)
      .map((state) => ({ state, number: this.numberOf(state) }))
      .sort((a, b) => a.number - b.number)
      .map(({ state }) => this.describe(state));
  }

  /** For sentences. A state that is not drawn goes by its values, if they are short. */
  mention(set: Bdd, limit: number): string[] {
    return this.page(set, 0n, limit).map(({ name, values, bits }) => {
      if (this.system.model.namedStates || this.numberOf(this.valuationOf(bits)) < this.drawn.length)
        return name;
      const text = Object.entries(values)
        .map(([variable, value]) => `${variable} = ${value}`)
        .join(", ");
      return text.length > LONGEST_VALUES ? name : `⟨${text}⟩`;
    });
  }

  sample(set: Bdd): Sample {
    return { count: String(this.system.count(set)), names: this.mention(set, SAMPLE_SIZE) };
  }

  private numberOf(state: Valuation): number {
    const key = state.join("\n");
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
    return this.numbers.get(key) as number;
  }
}
