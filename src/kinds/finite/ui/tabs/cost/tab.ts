import { lazy } from "react";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "cost",
  label: "Cost",
  hint: "Where the check's time goes, and the variable order that it found",
  order: 90,
  folded: true,
  applies: () => true,
  Component: lazy(() => import("./CostTab")),
};
