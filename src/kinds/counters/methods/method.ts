/** The shape of every method for counter systems. Each answer carries the evidence that `certify.ts` asks for. */
import type { Formula } from "../../../engine/arithmetic/formula";
import type { Steps } from "../../../engine/base/steps";
import type { CounterProperty } from "../model/model";
import type { AutomatonProof } from "./automatonInduction";
import type { Witness } from "./witness";
import type { Answer, Method as AnyMethod, MethodStep, Unknown } from "../../../engine/runtime/method";
import type { Budget } from "../../../engine/base/budget";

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

/** One line of a method's pseudo-code, in the one form that the lab plays for all methods. */
export interface CounterStep extends MethodStep<Region> {
  readonly round: number;
  /** `reached` is the iterate; `added` is what is new in it; `before` is the set that a widening began from. */
  readonly sets?: { readonly reached?: Region; readonly added?: Region; readonly before?: Region };
  /** The transitions that were just applied; of an accelerated cycle, in order. */
  readonly transitions?: readonly string[];
  /** The constraints that a widening dropped, as text. */
  readonly dropped?: readonly string[];
  /** How `reached` stands to the true fixpoint. Left out, it is an exact iterate. */
  readonly bound?: "upper" | "lower";
  /** The caption, where the line alone does not tell it. */
  readonly remark?: string;
}

/** `undefined` is only a pause. A method should pause every few milliseconds, since others take turns with it. */
export type Searching<Result = Outcome> = Steps<Result, CounterStep | undefined>;

export interface Method extends Omit<AnyMethod<CounterProperty, Found>, "search"> {
  /** Whether its iterates are states reached from the initial ones, or states that lead to bad ones. */
  readonly direction: "forward" | "backward";
  /** Its pseudo-code: the `line` of a step, and the text, indented by spaces. */
  readonly code: readonly (readonly [line: string, text: string])[];
  /** Its pseudo-code for a CTL claim, if that differs. */
  readonly ctlCode?: Method["code"];
  /** Gives "unknown" at once, with the reason, where it does not apply. May throw `BudgetExceeded`. */
  search(property: CounterProperty, budget: Budget): Searching;
}

export const ONLY_INVARIANTS: Outcome = { verdict: "unknown", because: "it checks only invariants" };
