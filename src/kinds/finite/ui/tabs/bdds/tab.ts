import { lazy } from "react";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "bdds",
  label: "BDDs",
  hint: "The model's own BDDs, under any order",
  order: 70,
  folded: true,
  applies: () => true,
  Component: lazy(async () => ({ default: (await import("./BddsTab")).BddsTab })),
};
