import { lazy } from "react";
import { isLtl } from "../../ltl/methodChoice";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "product",
  label: "Steps",
  hint: "The search of the product for an accepting cycle",
  order: 11,
  applies: isLtl,
  Component: lazy(async () => ({ default: (await import("./ProductTab")).ProductTab })),
};
