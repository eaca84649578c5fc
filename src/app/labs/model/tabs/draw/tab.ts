import { lazy } from "react";
import type { ModelTab } from "../../modelTab";

export const tab: ModelTab = {
  id: "draw",
  label: "Draw",
  hint: "Change the structure with the mouse or the keyboard",
  order: 90,
  applies: ({ document }) => /\.kripke$/i.test(document.name),
  greets: ({ name }) => /^untitled(-\d+)?\.kripke$/.test(name),
  Component: lazy(async () => ({ default: (await import("../../../kripke/DrawTab")).DrawTab })),
};
