/** The steps of the algorithms that the OBDD lab shows. Nodes are ids of a `NodeTable`. */
import type { Listed } from "../../base/listing";
import type { Steps } from "../../base/steps";
import type { Diagram } from "../diagram";
import type { NodeTable } from "./nodeTable";

export type Connective = "∧" | "∨" | "⊕" | "→" | "↔";

export interface Call {
  readonly operands: readonly number[];
  /** As it is written: "u₁ ∧ u₄". */
  readonly text: string;
}

export interface AnsweredCall extends Call {
  readonly result: number;
}

export interface SplitCall extends Call {
  readonly nest: "enter";
  readonly level: number;
  /** The two calls that it leads to. */
  readonly halves: readonly string[];
}

export interface JoinedCall extends AnsweredCall {
  readonly nest: "leave";
  readonly level: number;
  readonly low: number;
  readonly high: number;
}

export type CallStep = { readonly algorithm: `obdd-${"apply" | "ite" | "restrict" | "quantify"}` } & (
  | ({ readonly line: "terminal" | "cached" | "chosen" } & AnsweredCall)
  | ({ readonly line: "split" } & SplitCall)
  | ({ readonly line: "redundant" | "unique" | "quantified" } & JoinedCall)
);

/** One edge's part of a count: the child's models, doubled for each level that the edge skips. */
export interface Share {
  readonly models: string;
  readonly skipped: number;
}

export type CountStep = { readonly algorithm: "obdd-count" } & (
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
  readonly algorithm: "obdd-equivalence";
  readonly operands: readonly number[];
  /** By level. */
  readonly assignment: readonly (readonly [level: number, value: boolean])[];
  readonly line: "compare" | "equal" | "descend" | "differ";
};

export interface UnreducedDiagram extends Diagram {
  /** Terminals besides the ids 0 and 1. */
  readonly leaves: readonly { readonly id: number; readonly value: boolean }[];
}

/** A rule takes two steps: one shows where it applies, and the next what it leaves. */
export interface ReductionStep {
  readonly algorithm: "obdd-reduce";
  readonly line:
    "tree" | "leaves" | "leavesMerged" | "redundant" | "removed" | "duplicate" | "merged" | "reduced";
  /** The row at hand, or that of the leaves. */
  readonly level: number;
  readonly diagram: UnreducedDiagram;
  readonly going: readonly number[];
  readonly staying: readonly number[];
}

export type TeachingStep = CallStep | CountStep | EquivalenceStep | ReductionStep;

/** Captions take the names of nodes and variables from the table. */
export type Teaching<Result, Step extends TeachingStep> = Steps<Result, Listed<Step, NodeTable>>;
