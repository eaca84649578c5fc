import { Budget, BudgetExceeded, DEFAULT_LIMITS } from "../base/budget";
import type { Diagnostic } from "../base/diagnostic";
import { sentence } from "../base/wording";

/** How long a lab or the editor waits for a document to be read. */
const MAX_READING_SECONDS = 10;

/** What `read` gives or, if its time runs out, what `giveUp` makes of an error that says so. */
export function readInTime<Reading>(
  read: (budget: Budget) => Reading,
  giveUp: (error: Diagnostic) => Reading,
  budget = new Budget({ ...DEFAULT_LIMITS, seconds: MAX_READING_SECONDS }),
): Reading {
  try {
    budget.enter("the text");
    return read(budget);
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    const span = { start: 0, end: 0 };
    return giveUp({ severity: "error", code: "limit-reached", message: sentence(error.message), span });
  } finally {
    // A reading keeps its reporter, and may be asked about much later.
    budget.lift();
  }
}
