import { lazy } from "react";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "simulator",
  label: "Simulate",
  hint: "Walk through the model, by choice or at random",
  order: 80,
  applies: () => true,
  Component: lazy(async () => ({ default: (await import("./SimulatorTab")).SimulatorTab })),
};
