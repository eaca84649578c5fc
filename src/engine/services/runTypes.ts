import type { Progress } from "../base/budget";
import type { Step } from "../base/steps";

/** Names a value that stays in the worker. It is valid until the run that made it is replaced. */
export type Handle = number;

/** What the page learns of a set without asking. */
export interface SetSummary {
  readonly handle: Handle;
  /** The number of members, in decimal. */
  readonly count: string;
  /** The nodes of its drawing. */
  readonly nodes: number;
}

/** A step as the page sees it. `T` is an algorithm's step type over `SetSummary`. */
export type Recorded<T extends Step<SetSummary> = Step<SetSummary>> = T & {
  readonly index: number;
  /** How many calls are open around it; an `enter` and a `leave` count their own. */
  readonly depth: number;
  /** The index of the `enter` of the innermost such call, or -1. An `enter` names its caller's. */
  readonly call: number;
};

export type RunEvent<T extends Step<SetSummary> = Step<SetSummary>> =
  | { readonly kind: "steps"; readonly steps: readonly Recorded<T>[] }
  | { readonly kind: "progress"; readonly progress: Progress };

export type RunOutcome =
  | { readonly kind: "finished" }
  | { readonly kind: "cancelled" }
  /** The budget ran out, or there was nothing to run. The steps sent so far stay valid. */
  | { readonly kind: "incomplete"; readonly reason: string };
