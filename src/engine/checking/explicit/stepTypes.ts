import type { ComponentStep } from "../../base/components";
import type { Span } from "../../base/source";
import type { Steps } from "../../base/steps";

/**
 * The steps of the graph algorithms. States are their numbers, and a step carries only what changed:
 * a worklist or a stack is had by reading the steps of its call in order.
 */
export type ExplicitStep = LabellingStep | BackwardStep | ComponentStep | GloballyStep;

export type Exploring<Result> = Steps<Result, ExplicitStep>;

export type LabellingStep = { readonly algorithm: "labelling"; readonly text: string } & (
  | {
      /** A subformula has all its labels. Operands come before the formula they stand in. */
      readonly line: "atom" | "connective" | "next" | "until" | "globally" | "bounded" | "universal" | "fair";
      readonly span?: Span;
      /** For a universal formula, the existential one that stood in for it. */
      readonly rewriting?: string;
      readonly states: readonly number[];
      /** How many states and edges have been looked at since the run began. */
      readonly work: number;
    }
  | { readonly line: "verdict"; readonly states: readonly number[]; readonly violating: readonly number[] }
);

/** What a search labels, and the text of its operands. */
export interface SearchCaption {
  readonly text: string;
  readonly hold: string;
  readonly goal: string;
}

export type BackwardStep = { readonly algorithm: "backward" } & (
  | {
      readonly line: "seed";
      readonly nest: "enter";
      readonly heading: SearchCaption;
      readonly states: readonly number[];
    }
  | { readonly line: "take"; readonly state: number }
  /** The predecessor `state` of `from` is labelled, or is not since it has its label or breaks `hold`. */
  | { readonly line: "label" | "seen" | "blocked"; readonly state: number; readonly from: number }
  | { readonly line: "done"; readonly nest: "leave" }
);

export type GloballyStep = { readonly algorithm: "globally" } & (
  | {
      readonly line: "restrict";
      readonly nest: "enter";
      readonly heading: SearchCaption;
      readonly states: readonly number[];
      readonly constraints: readonly string[];
    }
  /** A component is kept, or has no cycle, or has none that meets the constraint `missing`. */
  | {
      readonly line: "keep" | "trivial" | "unfair";
      readonly states: readonly number[];
      readonly missing?: string;
      /** Whether there are constraints to meet. */
      readonly fair?: boolean;
    }
  | { readonly line: "done"; readonly nest: "leave" }
);

/** Counts the states and edges that are looked at. */
export interface Work {
  looks: number;
}
