import type { ComponentStep } from "../../base/components";
import type { Listed } from "../../base/listing";
import type { Naming } from "../../base/naming";
import type { Span } from "../../base/source";
import type { Steps } from "../../base/steps";

/**
 * The steps of the graph algorithms. States are their numbers, and a step carries only what changed:
 * a worklist or a stack is had by reading the steps of its call in order.
 */
export type ExplicitStep = LabellingStep | BackwardStep | ComponentStep | GloballyStep;

export type Exploring<Result> = Steps<Result, Listed<ExplicitStep, Naming>>;

/** A subformula that has all its labels. Operands come before the formula they stand in. */
export interface Label {
  readonly text: string;
  readonly span?: Span;
  readonly states: readonly number[];
  /** How many states and edges have been looked at since the run began. */
  readonly work: number;
}

export type LabellingStep = { readonly algorithm: "labelling" } & (
  | ({ readonly line: "atom" | "connective" | "next" | "until" | "globally" | "bounded" | "fair" } & Label)
  /** `rewriting` is the existential formula that stood in for it. */
  | ({ readonly line: "universal"; readonly rewriting: string } & Label)
  | {
      readonly line: "verdict";
      readonly text: string;
      readonly states: readonly number[];
      readonly violating: readonly number[];
    }
);

/** What a search labels, and the text of its operands. */
export interface SearchHeading {
  readonly text: string;
  /** Null where any state will do. */
  readonly hold: string | null;
  /** Null for EG, whose goal is the components that it keeps. */
  readonly goal: string | null;
}

export type BackwardStep = { readonly algorithm: "backward" } & (
  | {
      readonly line: "seed";
      readonly nest: "enter";
      readonly heading: SearchHeading;
      readonly states: readonly number[];
    }
  | { readonly line: "take"; readonly state: number }
  /** The predecessor `state` of `from` is labelled, or is not since it has its label or breaks `hold`. */
  | { readonly line: "label" | "seen" | "blocked"; readonly state: number; readonly from: number }
  | { readonly line: "done"; readonly nest: "leave" }
);

export type GloballyStep = { readonly algorithm: "globally-by-components" } & (
  | {
      readonly line: "restrict";
      readonly nest: "enter";
      readonly heading: SearchHeading;
      readonly states: readonly number[];
    }
  /** A component is kept, or has no cycle, or has none that meets some constraint. */
  | { readonly line: "keep" | "trivial" | "unfair"; readonly states: readonly number[] }
  | { readonly line: "done"; readonly nest: "leave" }
);

/** Counts the states and edges that are looked at. */
export interface Work {
  looks: number;
}
