import { lazy } from "react";
import { isLtl } from "../../ltl/methodChoice";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "comparison",
  label: "Compare",
  hint: "What each method costs, and how that grows with the model",
  order: 40,
  folded: true,
  applies: isLtl,
  Component: lazy(async () => ({ default: (await import("./ComparisonTab")).ComparisonTab })),
};
