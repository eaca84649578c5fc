/** What the steps of the translations and reductions show. Numbers that name states are those of the snapshot. */
import type { Listed } from "../base/listing";
import type { Steps } from "../base/steps";
import type { Bdd } from "../bdd/manager";
import { AutomatonBuilder, type Automaton } from "./automaton";

export type AutomatonAlgorithm =
  | `ltl-${"translation" | "rewriting" | "classical" | "transitions" | "symbolic" | "gpvw" | "couvreur"}`
  | `buchi-${"pruning" | "simulation" | "degeneralisation" | "determinisation" | "strength"}`;

/** What there is to see at a step. It stays in the worker, and is turned into a picture on demand. */
export interface Snapshot {
  /** Before there is an automaton: a formula, or two that are equivalent. */
  readonly formulas?: readonly string[];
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

export type AutomatonStep = Listed<{
  readonly algorithm: AutomatonAlgorithm;
  readonly line: string;
  readonly sets: { readonly snapshot: Snapshot };
}>;

export type AutomatonSteps<Result> = Steps<Result, AutomatonStep>;

/** The `sets` of a step. It notes how far the automaton has grown. */
export function showing(snapshot: Snapshot): AutomatonStep["sets"] {
  const { automaton } = snapshot;
  const connections = automaton instanceof AutomatonBuilder ? automaton.connections.length : undefined;
  return { snapshot: { states: automaton?.states.length, connections, ...snapshot } };
}
