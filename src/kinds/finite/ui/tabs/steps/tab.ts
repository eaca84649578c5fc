import { hasSteps } from "../../modelState";
import type { ModelTab } from "../../modelTab";
import { StepsTab } from "./StepsTab";

export const tab: ModelTab = {
  id: "steps",
  label: "Steps",
  hint: "How the verdict was computed",
  order: 10,
  applies: ({ subject, results }) => hasSteps(subject, results),
  Component: StepsTab,
};
