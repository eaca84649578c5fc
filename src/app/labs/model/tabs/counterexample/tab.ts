import type { ModelTab } from "../../modelTab";
import { CounterexampleTab } from "./CounterexampleTab";

export const tab: ModelTab = {
  id: "counterexample",
  label: "Counterexample",
  hint: "A behaviour that breaks the property",
  order: 30,
  applies: ({ property }) => property?.result?.trace !== undefined,
  Component: CounterexampleTab,
};
