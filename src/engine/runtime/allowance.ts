import { Budget, BudgetExceeded } from "../base/budget";
import type { Steps } from "../base/steps";
import { sentence } from "../base/wording";
import { Unsuited } from "./race";

const NODES = 2_000_000;

/** A budget whose clock runs only while its own work does, since the lab's questions take turns. */
export class Allowance extends Budget {
  private spent = 0;
  private deadline = Infinity;
  private resumed: number | null = null;

  constructor(seconds: number) {
    super({ nodes: NODES, seconds });
    this.enter("the formula");
  }

  get secondsSpent(): number {
    return (this.spent + (this.resumed === null ? 0 : performance.now() - this.resumed)) / 1000;
  }

  override tick(): void {
    if (this.secondsSpent > Math.min(this.deadline, this.limits.seconds)) throw this.exceeded("seconds");
  }

  /** Gives one piece of the work a part of the time. Null if it runs out of that, or of nodes. */
  *atMost<Result>(seconds: number, steps: Steps<Result, unknown>): Steps<Result | null, unknown> {
    this.deadline = this.secondsSpent + seconds;
    try {
      return yield* steps;
    } catch (error) {
      if (error instanceof BudgetExceeded) return null;
      throw error;
    } finally {
      this.deadline = Infinity;
    }
  }

  /** Runs `steps` on this clock. It pauses where they do. */
  *spend<Result>(steps: Steps<Result, unknown>): Steps<Result, undefined> {
    for (;;) {
      this.resumed = performance.now();
      let next;
      try {
        next = steps.next();
      } finally {
        this.spent += performance.now() - this.resumed;
        this.resumed = null;
      }
      if (next.done) return next.value;
      yield;
    }
  }
}

/** An answer, or why there is none. */
export type Attempt<Result> =
  ({ readonly kind: "done" } & Result) | { readonly kind: "failed"; readonly reason: string };

export function* attempt<Result extends object>(
  seconds: number,
  work: (budget: Allowance) => Steps<Result, unknown>,
): Steps<Attempt<Result>, undefined> {
  const budget = new Allowance(seconds);
  try {
    return { kind: "done", ...(yield* budget.spend(work(budget))) };
  } catch (error) {
    if (!(error instanceof BudgetExceeded || error instanceof Unsuited)) throw error;
    return { kind: "failed", reason: sentence(error.message) };
  }
}
