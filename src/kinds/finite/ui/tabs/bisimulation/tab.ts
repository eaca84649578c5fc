import { lazy } from "react";
import type { ModelTab } from "../../modelTab";
import { directiveOf } from "./directive";

export const tab: ModelTab = {
  id: "bisimulation",
  label: "Bisimulation",
  hint: "Compare this model with another, play the game, or minimise it",
  order: 85,
  folded: true,
  applies: () => true,
  greets: ({ text }) => directiveOf(text) !== null,
  Component: lazy(async () => ({ default: (await import("./BisimulationTab")).BisimulationTab })),
};
