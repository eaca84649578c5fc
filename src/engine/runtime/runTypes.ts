import type { Progress } from "../base/budget";
import type { CodeLine } from "../base/listing";
import type { Step } from "../base/steps";

/** Names a value that stays in the worker. It is valid until the run that made it is replaced. */
export type Handle = number;

/** What the page gets in place of a set. A run adds whatever summary suits its sets. */
export interface Held {
  readonly handle: Handle;
}

/** The summary of a finite set that has a diagram. */
export interface SetSummary extends Held {
  /** The number of members, in decimal. */
  readonly count: string;
  /** The nodes of its drawing. */
  readonly nodes: number;
}

/** What a step's listing says of it. */
export interface Narration {
  readonly caption: string;
  readonly code: readonly CodeLine[];
}

/** A step's place in its run. */
export interface Placed {
  readonly index: number;
  /** How many calls are open around it; an `enter` and a `leave` count their own. */
  readonly depth: number;
  /** The index of the `enter` of the innermost such call, or -1. An `enter` names its caller's. */
  readonly call: number;
}

/** A step as the page sees it. `T` is an algorithm's step type over the summaries of its sets. */
export type Recorded<T extends Step<Held> = Step<Held>> = T & Placed & Narration;

export type RunEvent<T extends Step<Held> = Step<Held>> =
  | { readonly kind: "steps"; readonly steps: readonly Recorded<T>[] }
  | { readonly kind: "progress"; readonly progress: Progress };

export type RunOutcome =
  | { readonly kind: "finished" }
  | { readonly kind: "cancelled" }
  /** The budget ran out, or there was nothing to run. The steps sent so far stay valid. */
  | { readonly kind: "incomplete"; readonly reason: string };
