import { Budget, DEFAULT_LIMITS } from "../../base/budget";
import type { Diagnostic } from "../../base/diagnostic";
import { compileAction } from "../../languages/action/compile";
import { flatText } from "../../languages/action/flatText";
import { DEFAULT_SECONDS, withinBudget } from "./limits";

export interface Flattened {
  readonly diagnostics: readonly Diagnostic[];
  /** Null if there is an error, or the time ran out. */
  readonly text: string | null;
  readonly limitReached: boolean;
}

/** The counter system of a text in Action Language, as another such text. */
export function flattenAction(
  text: string,
  seconds = DEFAULT_SECONDS,
  budget = new Budget({ ...DEFAULT_LIMITS, seconds }),
): Flattened {
  const {
    model: flat,
    diagnostics,
    limitReached,
  } = withinBudget(budget, () => {
    const { model, diagnostics } = compileAction(text, budget);
    return { diagnostics, model: model && flatText(model, budget) };
  });
  return { diagnostics, text: flat, limitReached };
}
