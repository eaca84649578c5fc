/** The steps of the emptiness checks, over sets of product states of type `S`. */
import type { Listed } from "../../base/listing";
import type { Steps } from "../../base/steps";
import type { CheckingStep } from "../stepTypes";
import type { ProductContext } from "./context";

export type EmptinessStep<S> =
  CheckingStep<S> | EmersonLeiStep<S> | CoreStep<S> | LivenessToSafetyStep<S> | SccStep | NestedStep;

/**
 * An emptiness check gives null if no accepting run exists. Otherwise it gives a _core_: a set that an
 * initial state leads to, from each state of which an accepting path starts and stays within it.
 */
export type Emptiness<S> = Steps<S | null, Listed<EmptinessStep<S>, ProductContext> | undefined>;

/** An on-the-fly search gives the states of an accepting cycle, or null if none can be reached. */
export type OnTheFly<Own = SccStep | NestedStep> = Steps<number[] | null, Listed<Own, ProductContext>>;

/** Bit k stands for the product's k-th fairness constraint. */
export type MarkSet = bigint;

export type EmersonLeiStep<S> = { readonly algorithm: "emersonLei"; readonly round: number } & (
  | { readonly line: "start"; readonly nest: "enter"; readonly sets: { readonly current: S } }
  | {
      /** Z is cut down for one constraint. With none at all, `mark` is null and Z need only go on. */
      readonly line: "narrow";
      readonly mark: number | null;
      readonly sets: { readonly current: S; readonly previous: S };
    }
  | { readonly line: "stable"; readonly nest: "leave"; readonly sets: { readonly current: S } }
);

/** The states of the automaton's accepting components; if it is terminal, with the model's fair states. */
export interface CoreStep<S> {
  readonly algorithm: "weak" | "terminal";
  readonly line: "accepting" | "terminal";
  readonly sets: { readonly current: S };
}

/** `current` is the states reached, and `saved` those that are reached with a saved state in hand. */
export interface LivenessToSafetyStep<S> {
  readonly algorithm: "l2s";
  readonly line: "start" | "iterate" | "looped" | "stable";
  readonly round: number;
  /** The nodes of the diagrams over both copies of the bits, if the run is watched. */
  readonly pairNodes?: number;
  readonly sets: { readonly current: S; readonly saved: S; readonly armed: S; readonly looped: S };
}

export interface Root {
  readonly state: number;
  readonly number: number;
  /** The marks inside its component, and those of the edge that entered it. */
  readonly marks: MarkSet;
  readonly arc: MarkSet;
}

/** States are numbers of an `ExploredGraph`. */
export interface SearchMove {
  /** Null for an initial state, and for a step that follows no edge. */
  readonly from: number | null;
  readonly state: number;
  readonly sets?: undefined;
}

export interface SccStep extends SearchMove {
  readonly algorithm: "scc";
  readonly line: "visit" | "ignore" | "merge" | "accept" | "return" | "remove";
  readonly marks: MarkSet;
  /** The top of the root stack, after the step. */
  readonly roots: readonly Root[];
  readonly rootCount: number;
  readonly removed?: readonly number[];
}

export interface NestedStep extends SearchMove {
  readonly algorithm: "nestedDfs";
  readonly line: "visit" | "skip" | "return" | "seed" | "innerVisit" | "innerSkip" | "innerReturn" | "accept";
  /** How many of the marks have been seen, in order, on coming to `state`. With all, it is accepting. */
  readonly level: number;
}
