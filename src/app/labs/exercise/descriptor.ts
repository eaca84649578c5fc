import { lazy } from "react";
import type { Lab } from "../lab";
import { sheetLanguage } from "../lesson/sheetLanguage";

export const lab: Lab = {
  title: "Exercise",
  extensions: [".exercise"],
  language: sheetLanguage("exercise"),
  template: `munu exercise 1
# My exercise

## Staying in p
@kind states
@states 5
@formula EG p

## Requests
@kind formula
@atoms request, grant
@solution G (request -> F grant)
Every request is granted, then or later.
`,
  Component: lazy(async () => ({ default: (await import("../../course/CourseLab")).CourseLab })),
};
