/** A system with control states and guarded transitions, as the page shows it. */
import type { Span } from "../base/source";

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
  /** A sentence of caution about it. */
  readonly remark?: string;
}

export interface SystemText {
  readonly graph: ControlGraph;
  /** Listed above the transitions: ["Initially", "x = 0"]. One with no text is left out. */
  readonly facts: readonly (readonly [term: string, text: string])[];
  readonly transitions: readonly TransitionText[];
}
