import { lazy } from "react";
import type { Lab } from "../lab";
import { booleanLanguage } from "./booleanLanguage";

export const lab: Lab = {
  title: "Boolean function",
  extensions: [".bool", ".cnf", ".dimacs"],
  language: booleanLanguage,
  template: `f := (a & b) | (c & d)

order a, b, c, d
`,
  Component: lazy(async () => ({ default: (await import("./ObddLab")).ObddLab })),
};
