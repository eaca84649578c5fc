import { lazy } from "react";
import { ctlSourceOf } from "../../formulaSource";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "explicit",
  label: "Explicit",
  hint: "The same check state by state: labelling, backward search and components",
  order: 35,
  folded: true,
  applies: (context) => ctlSourceOf(context) !== null,
  Component: lazy(async () => ({ default: (await import("./ExplicitTab")).ExplicitTab })),
};
