/** What the page is told of LTL checks. */
import type { Strength } from "../../../engine/automata/components";
import type { Span, TextDocument } from "../../../engine/base/source";
import type { EmptinessStep } from "../../../engine/checking/ltl/stepTypes";
import type { AutomatonPicture } from "../../../engine/automata/picture";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import type { SetSummary } from "../../../engine/runtime/runTypes";
import type { Method, MethodChoice } from "./methods";

export type * from "../../../engine/checking/ltl/stepTypes";
export type * from "./methods";

export interface LtlWatchRequest {
  readonly property: number;
  readonly choice: MethodChoice;
  /** Runs both on-the-fly searches, an edge each in turn, whatever check is chosen. */
  readonly race?: boolean;
}

export interface ProductState {
  /** By its two halves: "s₃, 1". */
  readonly name: string;
  readonly values: ValueTexts;
  /** Null under the tableau. */
  readonly automatonState: number | null;
  /** The values of `ProductScene.bits`. */
  readonly bits: readonly boolean[];
  readonly initial: boolean;
}

export interface ProductPart {
  readonly states: readonly ProductState[];
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    readonly marks: readonly number[];
    /** It stands for a path of this many steps. */
    readonly steps?: number;
  }[];
}

/** What stays the same through a run. */
export interface ProductScene extends ProductPart {
  readonly method: Method;
  readonly notes: readonly string[];
  /** Why the single fixpoint does not apply to this product; null if it does. */
  readonly obstacleToWeak: string | null;
  /** The negated property. */
  readonly formula: string;
  readonly automaton: (AutomatonPicture & { readonly strength: Strength }) | null;
  /** What each bit beside the model's says, but for those that number the automaton's states. */
  readonly bits: readonly string[];
  /** What each mark asks for: the formula's promises, then the model's fairness. */
  readonly marks: readonly string[];
  /** Of the reachable product, in decimal. It may be more than `states` lists. */
  readonly count: string;
}

/** The lasso alone, for a product whose drawn part does not hold it. Of a long one, stretches are skipped. */
export interface LassoPicture extends ProductPart {
  /** The lasso through these states. */
  readonly path: { readonly states: readonly number[]; readonly loopStart: number };
}

/** A set of the product is small enough in these terms that no view need ask for more. */
export interface ProductSummary extends SetSummary {
  /** Those of the scene's states that are in it. */
  readonly members: readonly number[];
  /** Its size within each state of the automaton, in decimal; empty if that is not drawn. */
  readonly shares: readonly string[];
}

export type FramingStep = { readonly algorithm: "ltl"; readonly sets?: undefined } & (
  | { readonly line: "product"; readonly scene: ProductScene }
  | { readonly line: "empty" }
  /** A state that is not among the scene's is −1, and then there is a `picture`. */
  | {
      readonly line: "lasso";
      readonly states: readonly number[];
      readonly loopStart: number;
      readonly picture?: LassoPicture;
    }
  | { readonly line: "stopped"; readonly reason: string }
);

export type LtlStep<S = ProductSummary> = EmptinessStep<S> | FramingStep;

export interface ExplainedRow {
  readonly text: string;
  readonly depth: number;
  readonly isAtom: boolean;
  readonly span?: Span;
  readonly values: readonly boolean[];
  /** The positions at which its value is part of the reason for the failure. */
  readonly causes: readonly number[];
}

/** A counterexample, unrolled until the past operators and the automaton repeat with it. */
export interface ExplainedLasso {
  readonly loopStart: number;
  /** For each position, the step of the trace that it stands for. */
  readonly steps: readonly number[];
  /** The formula, and under each row its operands. */
  readonly rows: readonly ExplainedRow[];
  /** The variables that the atoms read. */
  readonly variables: readonly string[];
  /** The automaton of the negation, with the edge that its accepting run takes at each position; or why there is none. */
  readonly run: { readonly automaton: AutomatonPicture; readonly edges: readonly number[] } | string;
}

/** A definition that is a plain number, by which the model can be made larger. */
export interface SizeConstant {
  readonly name: string;
  readonly value: number;
  readonly span: Span;
}

export interface ComparisonRequest {
  readonly document: TextDocument;
  readonly property: number;
  readonly methods: readonly MethodChoice[];
  /** Left out, the model is measured as it stands. */
  readonly growth?: { readonly constant: SizeConstant; readonly sizes: readonly number[] };
  /** The time for each measurement. */
  readonly seconds: number;
}

export interface Cost {
  readonly method: Method;
  readonly holds: boolean;
  /** For the automaton, the product and the emptiness check: not for the model, nor for a counterexample. */
  readonly milliseconds: number;
  /** The most live nodes between two steps, the model's among them. */
  readonly peakNodes: number;
  /** Rounds of the innermost fixpoints, or the edges that a search followed. */
  readonly iterations: number;
}

export interface Measurement {
  /** An index into the request's `methods`. */
  readonly method: number;
  readonly size: number | null;
  /** Or why there is none. */
  readonly cost: Cost | string;
}
