import { lazy } from "react";
import type { Lab } from "../lab";
import { kripkeLanguage } from "./kripkeLanguage";

export const lab: Lab = {
  title: "Kripke structure",
  extensions: [".kripke"],
  language: kripkeLanguage,
  template: `-- Type here, or draw beside it.
init s0

s0 {p} @ 0, 0
s1 {p, q} @ 140, 0

s0 -> s1
s1 -> s0, s1

ctl AG EF q
`,
  Component: lazy(async () => ({ default: (await import("../model/ModelLab")).ModelLab })),
};
