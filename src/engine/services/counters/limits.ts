import { type Budget, BudgetExceeded } from "../../base/budget";
import type { Diagnostic } from "../../base/diagnostic";
import { sentence } from "../../base/wording";

/** The question is undecidable, so there always is a limit. */
export const DEFAULT_SECONDS = 60;

interface Read<Model> {
  readonly model: Model | null;
  readonly diagnostics: readonly Diagnostic[];
}

/** What `read` makes of a text. If the budget runs out first, a warning stands in place of the model. */
export function withinBudget<Model>(
  budget: Budget,
  read: () => Read<Model>,
): Read<Model> & { limitReached: boolean } {
  budget.enter("the text");
  try {
    return { ...read(), limitReached: false };
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    const message = `The file was not read to its end. ${sentence(error.message)}`;
    const warning = {
      severity: "warning",
      code: "limit-reached",
      message,
      span: { start: 0, end: 0 },
    } as const;
    return { model: null, diagnostics: [warning], limitReached: true };
  }
}
