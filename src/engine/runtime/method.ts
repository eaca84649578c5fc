/** The shape of every method of checking. `portfolio.ts` lets methods take turns, and distrusts their outcomes. */
import type { Budget } from "../base/budget";
import type { Listed } from "../base/listing";
import type { Step, Steps } from "../base/steps";
import type { Watcher } from "./runSlot";

/** A kind adds the evidence that each verdict needs, so that no method can answer without it. */
export interface Answer {
  readonly verdict: boolean | number | "infinity" | "undefined";
  /** A numeric verdict as a fraction, where it is known exactly: "1/6". */
  readonly exact?: string;
  /** A clause on how the answer came about: "the iterates stopped growing in round 4". */
  readonly because?: string;
}

export interface Unknown {
  readonly verdict: "unknown";
  /** A clause: "it checks only invariants". */
  readonly because: string;
  /** The cause as a tag of the kind's own, for code that acts on it. */
  readonly cause?: string;
}

export interface MethodStep<S = unknown> extends Step<S> {
  /** Of a method that goes in rounds. */
  readonly round?: number;
  /** A sentence on something that the method cannot do. It is among the reasons if no method answers. */
  readonly obstacle?: string;
}

/** `undefined` is only a pause. A method should pause every few milliseconds, since others take turns with it. */
export type Searching<Result, Own extends MethodStep = MethodStep> = Steps<Result, Listed<Own> | undefined>;

/** What the page knows of a method. */
export interface MethodSummary {
  /** As `--method` takes it. */
  readonly name: string;
  readonly title: string;
}

export interface Method<
  Property,
  Found extends Answer,
  Own extends MethodStep = MethodStep,
> extends MethodSummary {
  /** Its part of the work when methods take turns, where the usual part is 1. */
  readonly share?: number;
  /** Whether it may go on for ever. Only its first steps are then shown. */
  readonly mayNotEnd?: boolean;
  /**
   * Gives "unknown" at once where it does not apply. It may throw `BudgetExceeded`. The sets of its steps must stay
   * valid after it has gone on, since views ask about them later.
   */
  search(property: Property, budget: Budget): Searching<Found | Unknown, Own>;
  /** The same search with its shortcuts off, where `search` takes some that hide steps. */
  watch?<Result>(property: Property, watcher: Watcher<Result>, budget: Budget): Result;
}

/** A method's title, as it stands within a sentence. */
export function methodName({ title }: MethodSummary): string {
  return title.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
}
