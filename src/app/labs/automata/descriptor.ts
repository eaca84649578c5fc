import { lazy } from "react";
import { editorLanguage } from "../editorLanguage";
import type { Lab } from "../lab";

export const lab: Lab = {
  title: "LTL formula",
  extensions: [".ltl"],
  language: editorLanguage({
    id: "ltl",
    lineComments: ["--", "//", "#"],
    blockComments: [
      ["/--", "--/"],
      ["/*", "*/"],
    ],
    brackets: ["()", "{}"],
    rules: [
      [/"[^"]*"/, "identifier"],
      [/(?:LTLSPEC|NAME|ltl|word|loop)\b/, "keyword"],
      [/(?:true|false|TRUE|FALSE|True|False)\b/, "constant"],
      [/\[\]|<>|[FGX]+\b|[FGX]+(?=[a-np-z]\d*\b)|[UVRWMYZHOST]\b/, "keyword.operator"],
      [
        /(?:always|eventually|next|(?:weak|strong)?until|release|implies|equivalent|xn?or)\b/,
        "keyword.operator",
      ],
      [/[A-Za-z_][\w$]*/, "identifier"],
      [/\d+/, "number"],
    ],
  }),
  template: `-- One formula a line, as NuSMV, Spin or Spot writes it.
G (request -> F grant)
`,
  Component: lazy(async () => ({ default: (await import("./AutomataLab")).AutomataLab })),
};
