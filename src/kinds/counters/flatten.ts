import { Budget, BudgetExceeded, DEFAULT_LIMITS } from "../../engine/base/budget";
import type { Diagnostic } from "../../engine/base/diagnostic";
import { compileAction } from "./language/action/compile";
import { flatText } from "./language/action/flatText";
import { DEFAULT_WORK } from "./options";
import { unread } from "../../engine/runtime/check";

export interface Flattened {
  readonly diagnostics: readonly Diagnostic[];
  /** Null if there is an error, or the time ran out. */
  readonly text: string | null;
  readonly limitReached: boolean;
}

/** The counter system of a text in Action Language, as another such text. */
export function flattenAction(
  text: string,
  seconds?: number,
  budget = new Budget({
    ...DEFAULT_LIMITS,
    ...(seconds === undefined ? { work: DEFAULT_WORK } : { seconds }),
  }),
): Flattened {
  budget.enter("the text");
  try {
    const { model, diagnostics } = compileAction(text, budget);
    return { diagnostics, text: model && flatText(model, budget), limitReached: false };
  } catch (error) {
    if (error instanceof BudgetExceeded) return { ...unread(error), text: null };
    throw error;
  }
}
