/** Finitely many states with their transitions, as the page draws them. */
import type { ValueTexts } from "./reportTypes";

/** The states over which iterates are computed and drawn. */
export type Universe = "all" | "reachable";

export interface NamedState {
  readonly labels: readonly string[];
  readonly position?: { readonly x: number; readonly y: number };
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
