import { lazy } from "react";
import type { TextDocument } from "../../../../../engine";
import type { ModelTab } from "../../modelTab";

const Component = lazy(async () => ({ default: (await import("../../kripke/DrawTab")).DrawTab }));
const isKripke = ({ name }: TextDocument): boolean => /\.kripke$/i.test(name);

export const tab: ModelTab = {
  id: "draw",
  label: "Draw",
  hint: "Change the structure with the mouse or the keyboard",
  order: 90,
  applies: ({ document }) => isKripke(document),
  greets: ({ name }) => /^untitled(-\d+)?\.kripke$/.test(name),
  withoutModel: { applies: isKripke, Component },
  Component,
};
