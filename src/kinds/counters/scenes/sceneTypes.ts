import type { Span } from "../../../engine/base/source";
import type { Plot, PlotAxes, PlotWindow } from "../../../engine/arithmetic/plot/plotTypes";
import type { Valuation } from "../../../engine/arithmetic/term";

export interface ControlGraph {
  /** Each is the values of the control variables, as text. */
  readonly nodes: readonly { readonly values: readonly string[]; readonly initial: boolean }[];
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    readonly transitions: readonly string[];
  }[];
  readonly variables: readonly string[];
  /** Whether there are more control states than these. */
  readonly isCut: boolean;
}

export interface TransitionText {
  readonly name: string;
  readonly guard: string;
  readonly effect: string;
  readonly span?: Span;
  /** Why it cannot be accelerated as a loop of its own. */
  readonly obstacle?: string;
}

export interface SystemOutline {
  readonly graph: ControlGraph;
  /** The values of the control variables at each node of the graph. */
  readonly places: readonly Valuation[];
  /** Whether the document states predicates for abstraction. */
  readonly hasPredicates: boolean;
  /** What can be plotted, the best two for it first. */
  readonly counters: readonly string[];
  readonly parameters: readonly string[];
  readonly initial: string;
  readonly restriction: string;
  readonly transitions: readonly TransitionText[];
}

export type CounterLayer = "bad" | "initial" | "reached" | "added" | "before";

export interface CounterView {
  readonly axes: PlotAxes | null;
  /** Null is one window that fits the whole run. */
  readonly window: PlotWindow | null;
  /** Those of the outline. */
  readonly places: readonly Valuation[];
  /** A node of the control graph, to which the sets are confined. */
  readonly focus: number | null;
}

export interface CounterScene {
  /** The first disjuncts of the iterate. */
  readonly disjuncts: readonly string[];
  readonly disjunctCount: number;
  /** The nodes of the control graph that it meets. */
  readonly nodes: readonly number[];
  /** Text says why there is none. */
  readonly plot: Plot<CounterLayer> | string;
}
