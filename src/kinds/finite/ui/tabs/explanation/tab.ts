import { lazy } from "react";
import { isLtl } from "../../ltl/methodChoice";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "explanation",
  label: "Why",
  hint: "The subformulas along the lasso, and the values that break the property",
  order: 31,
  applies: (context) => isLtl(context) && context.property?.result?.trace !== undefined,
  Component: lazy(async () => ({ default: (await import("./ExplanationTab")).ExplanationTab })),
};
