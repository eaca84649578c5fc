import { Budget, BudgetExceeded, type Limits } from "../base/budget";
import { type Steps, unwatched } from "../base/steps";
import { sentence } from "../base/wording";
import { type Meter, WORK_METER } from "../base/work";
import { Unsuited } from "./race";

const MAX_NODES = 2_000_000;

interface Terms extends Partial<Pick<Limits, "nodes">> {
  /** The budget that it is a part of, whose limits hold too. */
  readonly whole?: Budget;
  /** For an engine that has its own count of work. The allowance is then in that count's units. */
  readonly meter?: Meter;
}

/** An amount of work for a view, or for a question that nobody asked. It ends at the same step on every machine. */
export class Allowance extends Budget {
  private readonly whole?: Budget;
  private deadline = Infinity;

  constructor(work: number, { whole, nodes = MAX_NODES, meter = WORK_METER }: Terms = {}) {
    super({ nodes, seconds: Infinity, work }, undefined, meter);
    this.whole = whole;
    this.enter("the formula");
  }

  get left(): number {
    return (this.limits.work ?? Infinity) - this.work;
  }

  override tick(nodes?: number): void {
    this.whole?.tick(nodes);
    super.tick(nodes);
    if (this.work > this.deadline) throw this.exceeded("work");
  }

  /** Gives one piece of what is being spent a part of the work. Null if it runs out of that, or meets any limit. */
  *atMost<Result>(units: number, steps: Steps<Result, unknown>): Steps<Result | null, undefined> {
    this.deadline = this.work + units;
    try {
      for (; this.work < this.deadline; yield) {
        const next = this.meter.step(() => steps.next(), this.deadline - this.work);
        if (!next) break;
        if (next.done) return next.value;
      }
      return null;
    } catch (error) {
      if (error instanceof BudgetExceeded) return null;
      throw error;
    } finally {
      this.deadline = Infinity;
      steps.return(undefined as Result);
    }
  }

  /** Spends at most a share of what is left on `steps`. Null if that is not enough. */
  spendShare<Result>(share: number, steps: Steps<Result, unknown>): Steps<Result | null, undefined> {
    return this.spend(this.atMost(Math.ceil(this.left * share), steps));
  }
}

/** An answer, or why there is none. */
export type Attempt<Result> =
  ({ readonly kind: "done" } & Result) | { readonly kind: "failed"; readonly reason: string };

export function* attempt<Result extends object>(
  work: number,
  compute: (budget: Allowance) => Steps<Result, unknown>,
): Steps<Attempt<Result>, undefined> {
  const budget = new Allowance(work);
  try {
    return { kind: "done", ...(yield* unwatched(budget.spend(compute(budget)))) };
  } catch (error) {
    if (!(error instanceof BudgetExceeded || error instanceof Unsuited)) throw error;
    return { kind: "failed", reason: sentence(error.message) };
  }
}
