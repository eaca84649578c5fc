import type { TextDocument } from "../base/source";
import type { CheckingStep } from "../checking/stepTypes";
import type { NamedState } from "../systems/finite/model";
import type { CheckEvent, CheckOptions, CheckReport, ValueTexts } from "./reportTypes";
import type { RunEvent, RunOutcome, SetSummary } from "./runTypes";

/** The states over which iterates are computed and drawn. */
export type Universe = "all" | "reachable";

export interface WatchRequest {
  readonly subject:
    | { readonly kind: "property"; readonly index: number }
    /** Typed beside the model, with the names of `main`. */
    | { readonly kind: "formula"; readonly text: string }
    | { readonly kind: "reachable" };
  /** Left out, it is `all` for a model of very few states and `reachable` for any other. */
  readonly universe?: Universe;
}

export interface GraphState {
  /** Its index in `StateGraph.states`. It is shown as s₀, s₁, …, numbered breadth first. */
  readonly id: number;
  /** What it is called, in a graph that is not numbered in that way. */
  readonly name?: string;
  readonly values: ValueTexts;
  readonly initial: boolean;
  readonly reachable: boolean;
  /** It has no successor, drawn or not. */
  readonly deadlock?: boolean;
  /** In a Kripke structure, whose states go by their own names. */
  readonly named?: NamedState & { readonly name: string };
}

export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  /** The processes that can take it; empty in a model without processes. */
  readonly movers: readonly string[];
}

export interface StateGraph {
  readonly universe: Universe;
  /** The size of the universe, in decimal. */
  readonly count: string;
  /** False when the universe is too large to draw: `states` is then the part nearest the initial ones. */
  readonly complete: boolean;
  readonly states: readonly GraphState[];
  readonly edges: readonly GraphEdge[];
}

/**
 * What the page asks of the checking worker about a model. The worker holds the last model that had
 * no errors, so its runs and pictures stay available while the text is broken.
 */
export interface ModelService {
  /** Checks every property. A later `check`, or `cancel`, makes it end early with null. */
  check(
    document: TextDocument,
    options: CheckOptions,
    listen: (event: CheckEvent) => void,
  ): Promise<CheckReport | null>;
  /** Records a run on the model, in place of the last one. It may be called once `accepted` is heard. */
  watch(
    request: WatchRequest,
    listen: (event: RunEvent<CheckingStep<SetSummary>>) => void,
  ): Promise<RunOutcome>;
  /** Ends whatever runs, at its next step. */
  cancel(): void;

  /** The open model's graph, with at most `limit` states. It needs no run, and numbers states as a run's graph does. */
  stateGraph(limit: number, universe?: Universe): StateGraph | null;
}
