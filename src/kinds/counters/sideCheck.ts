import { type Budget, BudgetExceeded } from "../../engine/base/budget";
import type { Steps } from "../../engine/base/steps";
import { Allowance } from "../../engine/runtime/allowance";

/** A question beside the verdicts may have no answer, and must not keep the user waiting for the whole limit. */
const SHARE_OF_LIMIT = 1 / 12;
const MIN_SECONDS = 5;

class Portion extends Allowance {
  constructor(private readonly whole: Budget) {
    super(Math.max(MIN_SECONDS, whole.limits.seconds * SHARE_OF_LIMIT));
  }

  override tick(nodes?: number): void {
    this.whole.tick(nodes);
    super.tick();
  }
}

/** Does work that no verdict depends on, within a part of the budget. Null if that runs out. */
export function* sideCheck<Result>(
  whole: Budget,
  work: (budget: Budget) => Steps<Result, unknown>,
): Steps<Result | null, undefined> {
  const portion = new Portion(whole);
  try {
    return yield* portion.spend(work(portion));
  } catch (error) {
    if (error instanceof BudgetExceeded) return null;
    throw error;
  }
}
