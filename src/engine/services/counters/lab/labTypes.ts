import type { Diagnostic } from "../../../base/diagnostic";
import type { Span, TextDocument } from "../../../base/source";
import type { CounterStep, Method } from "../../../checking/counters/method";
import type { Plot, PlotAxes, PlotWindow } from "../../arithmetic/lab/plotTypes";
import type { PropertySummary } from "../../reportTypes";
import type { Recorded, SetSummary } from "../../runTypes";

export interface CounterSource {
  readonly document: TextDocument;
  readonly naturals: boolean;
}

/** A property with its system. Past the last property, it is the document's system alone. */
export interface CounterSubject extends CounterSource {
  readonly property: number;
}

export type CounterMethod = Omit<Method, "search">;

export interface CounterSurvey extends CounterSource {
  readonly diagnostics: readonly Diagnostic[];
  /** Null if the text has errors. */
  readonly properties: readonly PropertySummary[] | null;
  readonly methods: readonly CounterMethod[];
  readonly hasPredicates: boolean;
}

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
  /** What can be plotted, the best two for it first. */
  readonly counters: readonly string[];
  readonly parameters: readonly string[];
  readonly initial: string;
  readonly restriction: string;
  readonly transitions: readonly TransitionText[];
}

/** How a method's run ends. It is "cut" if it still goes on where the recording stops. */
export interface TrackEnd {
  readonly kind: "safe" | "unsafe" | "unknown" | "cut";
  readonly because: string;
  /** Whether a check apart from the search stands behind it. */
  readonly isCertified: boolean;
}

/** One method at one step. Once it has ended, it stays at its last. */
export type TrackStep = Omit<CounterStep, "sets"> & {
  readonly method: string;
  readonly end: TrackEnd | null;
};

export interface CounterFrame<S = SetSummary> {
  readonly algorithm: "counters";
  readonly line: "frame";
  readonly columns: readonly TrackStep[];
  readonly sets: { readonly scene: S };
}

export type RecordedFrame = Recorded<CounterFrame>;

export type CounterLayer = "bad" | "initial" | "reached" | "added" | "before";

export interface CounterView {
  readonly axes: PlotAxes | null;
  /** Null is one window that fits the whole run. */
  readonly window: PlotWindow | null;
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
