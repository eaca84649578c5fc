import { BudgetExceeded } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import type { BddManager } from "../../../engine/bdd/manager";
import { TooManyStates } from "../../../engine/checking/ltl/exploredGraph";
import { OutOfVariables } from "../product/spareBits";

/** What a step of an algorithm costs outside the kernel, in steps of the kernel. */
const TOLL = 40;

/** Work that may be spent on what nobody asked for. It counts steps, not time, so every run says the same. */
export class Allowance {
  constructor(
    private readonly bdd: BddManager,
    private left: number,
  ) {}

  /** The result of `steps`, or null if they need more than `share` of what is left, or pass the run's budget. */
  *spend<Result>(share: number, steps: Steps<Result, unknown>): Steps<Result | null, unknown> {
    const { bdd } = this;
    const mark = bdd.mark();
    try {
      for (let own = Math.ceil(this.left * share); own > 0; yield) {
        const before = bdd.work;
        const next = bdd.allowing(own, () => steps.next());
        const cost = bdd.work - before + TOLL;
        own -= cost;
        this.left -= cost;
        if (!next) break;
        if (next.done) return next.value;
      }
      return null;
    } catch (error) {
      if (
        error instanceof BudgetExceeded ||
        error instanceof OutOfVariables ||
        error instanceof TooManyStates
      )
        return null;
      throw error;
    } finally {
      steps.return(undefined as Result);
      bdd.release(mark);
    }
  }
}
