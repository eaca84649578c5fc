/** The steps of the translations and reductions. */
import type { Steps } from "../base/steps";
import type { Bdd } from "../bdd/manager";
import { AutomatonBuilder, type Automaton } from "./automaton";

/** What a step did, by algorithm and line of pseudo-code. Numbers that name states are those of its snapshot. */
export type AutomatonEvent =
  | ({ readonly algorithm: "prepare" } & (
      | { readonly line: "normalise"; readonly formula: string; readonly history: number }
      | { readonly line: "rewrite"; readonly rule: string; readonly from: string; readonly to: string }
      | { readonly line: "rewritten" | "remember"; readonly formula: string }
      | { readonly line: "hide"; readonly history: number }
    ))
  | ({ readonly algorithm: "classical" } & (
      | { readonly line: "elementary"; readonly formulas: readonly string[] }
      | {
          readonly line: "state";
          readonly state: number;
          readonly initial: boolean;
          readonly marks: number;
          readonly of: number;
        }
      | { readonly line: "edges"; readonly state: number; readonly count: number }
    ))
  | ({ readonly algorithm: "transitions" } & (
      | { readonly line: "elementary"; readonly formulas: readonly string[] }
      | { readonly line: "states"; readonly count: number; readonly initial: number }
      | { readonly line: "row"; readonly guard: string; readonly source: number; readonly target: number }
    ))
  | ({ readonly algorithm: "symbolic" } & (
      | { readonly line: "elementary"; readonly formulas: readonly string[] }
      | { readonly line: "conjoin"; readonly meaning: string; readonly formula: string }
      | { readonly line: "initial"; readonly count: number }
      | { readonly line: "successors"; readonly state: number; readonly count: number }
    ))
  | ({ readonly algorithm: "gpvw" } & (
      | { readonly line: "initial"; readonly count: number }
      | { readonly line: "expand"; readonly state: number; readonly formula: string; readonly count: number }
      | { readonly line: "edge"; readonly source: number; readonly target: number; readonly fresh: boolean }
    ))
  | ({ readonly algorithm: "couvreur" } & (
      | { readonly line: "start" }
      | { readonly line: "expand"; readonly state: number; readonly expansion: string }
      | {
          readonly line: "edge" | "merge";
          readonly source: number;
          readonly target: number;
          readonly fresh: boolean;
          readonly guard: string;
          readonly next: string;
          readonly pending: readonly string[];
        }
    ))
  | ({ readonly algorithm: "prune" } & (
      | { readonly line: "components"; readonly count: number; readonly accepting: number }
      | { readonly line: "useless"; readonly count: number }
      | { readonly line: "marks"; readonly before: number; readonly after: number }
    ))
  | ({ readonly algorithm: "simulation"; readonly backward: boolean } & (
      | { readonly line: "refine"; readonly round: number; readonly pairs: number }
      | { readonly line: "merge"; readonly count: number }
      | { readonly line: "dominated"; readonly count: number }
      | { readonly line: "reduced"; readonly states: number; readonly edges: number }
    ))
  | ({ readonly algorithm: "determinise" } & (
      | { readonly line: "subsets"; readonly states: number }
      | { readonly line: "minimise"; readonly states: number }
      | { readonly line: "compare"; readonly states: number }
    ))
  | ({ readonly algorithm: "degeneralise" } & (
      | { readonly line: "start"; readonly marks: number }
      | { readonly line: "copy"; readonly state: number; readonly level: number; readonly levels: number }
    ))
  | {
      readonly algorithm: "classify";
      readonly line: "terminal" | "weak" | "general";
      readonly accepting: number;
    };

/** What there is to see at a step. It stays in the worker, and is turned into a picture on demand. */
export interface Snapshot {
  /** It may grow after the step: only its first `states` and `connections` existed then. */
  readonly automaton?: Automaton;
  readonly states?: number;
  readonly focus?: readonly number[];
  readonly connections?: number;
  readonly litEdges?: readonly number[];
  readonly worklist?: readonly [from: number, to: number];
  readonly droppedStates?: readonly number[];
  readonly droppedEdges?: readonly number[];
  /** States that belong together: a component, or a class that is merged. */
  readonly groups?: readonly (readonly number[])[];
  /** The function being worked on, over the variables of the automaton's alphabet. */
  readonly bdd?: Bdd;
  /** A truth table, of which the first `filled` rows are known. */
  readonly table?: {
    readonly columns: readonly string[];
    readonly rows: readonly (readonly boolean[])[];
    /** The columns before this one are given, and the others follow from them. */
    readonly given: number;
    readonly filled: number;
    readonly current?: number;
  };
}

export type AutomatonStep = AutomatonEvent & { readonly sets: { readonly snapshot: Snapshot } };

export type AutomatonSteps<Result> = Steps<Result, AutomatonStep>;

export function step(event: AutomatonEvent, snapshot: Snapshot = {}): AutomatonStep {
  const { automaton } = snapshot;
  const connections = automaton instanceof AutomatonBuilder ? automaton.connections.length : undefined;
  return { ...event, sets: { snapshot: { states: automaton?.states.length, connections, ...snapshot } } };
}
