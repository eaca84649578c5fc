import { lazy } from "react";
import type { Lab } from "../lab";
import { smvLanguage } from "./smvLanguage";

export const lab: Lab = {
  title: "SMV model",
  extensions: [".smv"],
  language: smvLanguage,
  template: `MODULE main
VAR
  n : 0..3;
ASSIGN
  init(n) := 0;
  next(n) := (n + 1) mod 4;

SPEC EF n = 3
`,
  Component: lazy(async () => ({ default: (await import("./ModelLab")).ModelLab })),
};
