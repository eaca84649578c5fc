import type { Plot, PlotAxes, PlotWindow } from "../../../engine/arithmetic/plot/plotTypes";
import type { Valuation } from "../../../engine/arithmetic/term";
import type { SystemText } from "../../../engine/runtime/controlGraph";

export interface SystemOutline extends SystemText {
  /** The values of the control variables at each node of the graph. */
  readonly places: readonly Valuation[];
  /** Whether the document states predicates for abstraction. */
  readonly hasPredicates: boolean;
  /** What can be plotted, the best two for it first. */
  readonly counters: readonly string[];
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
