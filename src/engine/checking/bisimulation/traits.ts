/** CTL formulas built from the bottom up, each with its negation and the states of two models that satisfy it. */
import type { Formula } from "../../logic/formula";
import type { BitSet } from "../../systems/explicit/bitSet";
import { CtlChecker } from "../ctl";
import { both, type Both, type Labelled } from "./labelled";

/** More EX in a row than this are easier to read as one bounded operator. */
const MAX_NESTED_NEXT = 4;

/** Both formulas have their negations at the atoms, which are the numbers of labels. */
export interface Trait {
  readonly formula: Formula<number>;
  readonly opposite: Formula<number>;
  readonly size: number;
  readonly holds: Both<BitSet>;
}

export type Operator = readonly ["E" | "A", "X" | "F" | "G"];

/** CTL is for models in which a fair path starts in every state. The μ-calculus, with only EX and AX, is for any. */
export type Logic = "ctl" | "mu";

const DUALS = { E: "A", A: "E", X: "X", F: "G", G: "F" } as const;

export class Traits {
  /** How many steps the checker has taken for them. */
  work = 0;

  constructor(
    readonly models: Both<Labelled>,
    readonly texts: readonly string[],
    readonly logic: Logic,
  ) {}

  label(index: number): Trait {
    const formula: Formula<number> = { kind: "atom", atom: index, text: this.texts[index] };
    const holds = both((side) => this.models[side].labels[index]);
    return { formula, opposite: { kind: "not", operand: formula }, size: 1, holds };
  }

  not({ formula, opposite, size, holds }: Trait): Trait {
    const rest = both((side) => this.models[side].space.complement(holds[side]));
    return { formula: opposite, opposite: formula, size, holds: rest };
  }

  all(parts: readonly Trait[]): Trait {
    if (parts.length === 1) return parts[0];
    const join = (kind: "and" | "or", operands: Formula<number>[]): Formula<number> =>
      operands.length === 0
        ? { kind: "constant", value: kind === "and" }
        : { kind, operands: operands.flatMap((each) => (each.kind === kind ? each.operands : each)) };
    return {
      formula: join(
        "and",
        parts.map(({ formula }) => formula),
      ),
      opposite: join(
        "or",
        parts.map(({ opposite }) => opposite),
      ),
      size: parts.reduce((sum, { size }) => sum + size, 1),
      holds: both((side) => {
        const { space } = this.models[side];
        return parts.reduce((set, { holds }) => space.intersect(set, holds[side]), space.all);
      }),
    };
  }

  any(parts: readonly Trait[]): Trait {
    return this.not(this.all(parts.map((part) => this.not(part))));
  }

  under([quantifier, kind]: Operator, operand: Trait): Trait {
    const holds = both((side) => {
      const { space } = this.models[side];
      const atom: Formula<BitSet> = { kind: "atom", atom: operand.holds[side], text: "" };
      const checker = new CtlChecker<BitSet, BitSet>(space, (set) => set, space.all);
      const steps = checker.satisfying({ kind: quantifier, operand: { kind, operand: atom } });
      for (let next = steps.next(); ; next = steps.next(), this.work++) if (next.done) return next.value;
    });
    return {
      formula: { kind: quantifier, operand: { kind, operand: operand.formula } },
      opposite: { kind: DUALS[quantifier], operand: { kind: DUALS[kind], operand: operand.opposite } },
      size: operand.size + 1,
      holds,
    };
  }

  /** EX written `times` over: beyond a few, CTL has one bounded operator. */
  after(times: number, operand: Trait): Trait {
    let trait = operand;
    for (let step = 0; step < times; step++) trait = this.under(["E", "X"], trait);
    if (times <= MAX_NESTED_NEXT || this.logic === "mu") return trait;
    const bounds = { low: times, high: times };
    return {
      formula: { kind: "E", operand: { kind: "F", bounds, operand: operand.formula } },
      opposite: { kind: "A", operand: { kind: "G", bounds, operand: operand.opposite } },
      size: operand.size + 5,
      holds: trait.holds,
    };
  }
}
