import { lazy } from "react";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "abstraction",
  label: "Abstraction",
  hint: "Merge states, check the smaller model, and split where its counterexample is spurious",
  order: 70,
  folded: true,
  applies: ({ results }) => results.properties.length > 0 || statesAbstraction(results.document.text),
  greets: ({ text }) => statesAbstraction(text),
  Component: lazy(async () => ({ default: (await import("./AbstractionTab")).AbstractionTab })),
};

function statesAbstraction(text: string): boolean {
  return /^[ \t]*abstraction\b/im.test(text);
}
