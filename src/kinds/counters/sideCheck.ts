import { type Budget, BudgetExceeded } from "../../engine/base/budget";
import type { Steps } from "../../engine/base/steps";
import { WORK_PER_SECOND } from "../../engine/base/work";
import { Allowance } from "../../engine/runtime/allowance";

/** A question beside the verdicts may have no answer, and must not keep the user waiting for the whole limit. */
const SHARE_OF_LIMIT = 1 / 12;
const MIN_WORK = 5 * WORK_PER_SECOND;

/** Does work that no verdict depends on, within a part of the budget. Null if that runs out. */
export function* sideCheck<Result>(
  whole: Budget,
  compute: (budget: Budget) => Steps<Result, undefined>,
): Steps<Result | null, undefined> {
  const { work = Infinity, seconds } = whole.limits;
  const limit = Math.min(work, seconds * WORK_PER_SECOND);
  const portion = new Allowance(Math.max(MIN_WORK, limit * SHARE_OF_LIMIT), { whole });
  try {
    return yield* portion.spend(compute(portion));
  } catch (error) {
    if (error instanceof BudgetExceeded) return null;
    throw error;
  }
}
