import { lazy } from "react";
import { ctlSourceOf } from "../../formulaSource";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "counterexample",
  label: (property) => (property?.result?.verdict === false ? "Counterexample" : "Evidence"),
  hint: "The paths and sets of states that show why",
  order: 30,
  applies: (context) => context.property?.result?.trace !== undefined || ctlSourceOf(context) !== null,
  Component: lazy(async () => ({ default: (await import("./CounterexampleTab")).CounterexampleTab })),
};
