/** The steps of the algorithms that the OBDD lab shows. Nodes are ids of a `NodeTable`. */
import type { Diagram } from "../diagram";

export type Connective = "∧" | "∨" | "⊕" | "→" | "↔";

export type Procedure = "apply" | "ite" | "restrict" | "exists" | "forall";

export type CallStep = {
  readonly algorithm: Procedure;
  readonly operands: readonly number[];
  /** Of `apply`. */
  readonly connective?: Connective;
} & (
  | { readonly line: "terminal" | "cached" | "chosen"; readonly result: number }
  | { readonly line: "split"; readonly nest: "enter"; readonly level: number }
  | {
      /** `joined`: the level was quantified, so its two results were combined by `apply`. */
      readonly line: "redundant" | "found" | "made" | "joined";
      readonly nest: "leave";
      readonly level: number;
      readonly low: number;
      readonly high: number;
      readonly result: number;
    }
);

/** One edge's part of a count: the child's models, doubled for each level that the edge skips. */
export interface Share {
  readonly models: string;
  readonly skipped: number;
}

export type CountStep = { readonly algorithm: "count" } & (
  | { readonly line: "terminals" }
  | {
      readonly line: "node";
      readonly node: number;
      readonly low: Share;
      readonly high: Share;
      readonly models: string;
    }
  | { readonly line: "total"; readonly root: Share; readonly models: string }
);

export type EquivalenceStep = {
  readonly algorithm: "equivalence";
  readonly operands: readonly number[];
  /** By level. */
  readonly assignment: readonly (readonly [level: number, value: boolean])[];
  readonly line: "compare" | "equal" | "descend" | "differ";
};

export interface UnreducedDiagram extends Diagram {
  /** Terminals besides the ids 0 and 1. */
  readonly leaves: readonly { readonly id: number; readonly value: boolean }[];
}

/** A rule takes two steps: one shows where it applies, and the next has `applied` it. */
export interface ReductionStep {
  readonly algorithm: "reduce";
  readonly line: "tree" | "leaves" | "redundant" | "duplicate" | "reduced";
  readonly applied: boolean;
  readonly level: number;
  readonly diagram: UnreducedDiagram;
  readonly going: readonly number[];
  readonly staying: readonly number[];
}

export type TeachingStep = CallStep | CountStep | EquivalenceStep | ReductionStep;
