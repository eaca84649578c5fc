import { lazy } from "react";
import { editorLanguage } from "../editorLanguage";
import type { Lab } from "../lab";

export const lab: Lab = {
  title: "Büchi automaton (HOA)",
  extensions: [".hoa"],
  language: editorLanguage({
    id: "hoa",
    blockComments: [["/*", "*/"]],
    commentsNest: true,
    headings: ["HOA:|--BODY--|--END--|--ABORT--", "State:"],
    indentsAfter: /^State:/,
    rules: [
      [/"(?:[^"\\]|\\.)*"/, "constant"],
      [/--[A-Z]+--|[A-Za-z_][\w-]*:/, "keyword"],
      [/(?:Inf|Fin|t|f)\b(?!-)/, "keyword.operator"],
      [/@?[A-Za-z_][\w-]*/, "identifier"],
      [/\d+/, "number"],
    ],
  }),
  template: `HOA: v1
States: 2
Start: 0
AP: 1 "p"
Acceptance: 1 Inf(0)
--BODY--
State: 0
  [t] 0
  [0] 1
State: 1 {0}
  [0] 1
--END--
`,
  Component: lazy(async () => ({ default: (await import("../automata/AutomataLab")).AutomataLab })),
};
