/** The shape of every method for counter systems. Each answer carries the evidence that `certify.ts` asks for. */
import type { Formula } from "../../../engine/arithmetic/formula";
import type { Listed } from "../../../engine/base/listing";
import type { Steps } from "../../../engine/base/steps";
import type { CounterProperty } from "../model/model";
import type { AutomatonProof } from "./automatonInduction";
import type { Witness } from "./witness";
import type { Answer, Method, MethodStep, Searching, Unknown } from "../../../engine/runtime/method";

export type Found = Answer &
  (
    | /** An invariant claim needs an inductive invariant, with no quantifier. Null is for a CTL claim, or goes with an `automaton`. */
      { readonly verdict: true; readonly invariant: Formula | null; readonly automaton?: AutomatonProof }
      /** An invariant claim needs a run to a bad state. For a CTL claim it is a failing initial state, which `explain` extends. */
    | (Witness & { readonly verdict: false; readonly explain?: () => Steps<Witness, undefined> })
  );

export type Outcome = Found | Unknown;

/** A set of states that is put into words only if somebody looks at it. */
export type Region = () => Formula;

/** What a step tells the lab's pictures. Each listing adds what its own captions need. */
export interface StepFacts {
  readonly round: number;
  /** `reached` is the iterate; `added` is what is new in it; `before` is the set that a widening began from. */
  readonly sets?: { readonly reached?: Region; readonly added?: Region; readonly before?: Region };
  /** Whether its sets are states that lead to bad ones. Otherwise they are reached from the initial ones. */
  readonly isBackward?: boolean;
  /** The transitions that were just applied; of an accelerated cycle, in order. */
  readonly transitions?: readonly string[];
  /** The constraints that a widening dropped, as text. */
  readonly dropped?: readonly string[];
  /** How `reached` stands to the true fixpoint. Left out where it is neither an exact iterate nor a bound. */
  readonly precision?: "exact" | "upper" | "lower";
}

export type CounterStep = Omit<MethodStep, "sets"> & StepFacts;
export type CounterMethod = Method<CounterProperty, Found, CounterStep>;
export type CounterSearch<Result = Outcome> = Searching<Result, Listed<CounterStep>>;

export const ONLY_INVARIANTS: Outcome = { verdict: "unknown", because: "it checks only invariants" };
