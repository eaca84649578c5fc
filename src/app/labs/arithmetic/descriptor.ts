import { lazy } from "react";
import { editorLanguage } from "../editorLanguage";
import type { Lab } from "../lab";

export const lab: Lab = {
  title: "Presburger formula",
  extensions: [".pres"],
  language: editorLanguage({
    id: "pres",
    lineComments: ["--", "//", "#"],
    blockComments: [["/*", "*/"]],
    brackets: ["()"],
    rules: [
      [/"[^"]*"/, "identifier"],
      [/(?:over|naturals|integers|int|nat|bool|let)\b/, "keyword"],
      [
        /(?:exists|forall|and|x?or|not|iff|implies|divides|div|mod|abs|min|max|ite|distinct)\b|[∃∀]/,
        "keyword.operator",
      ],
      [/(?:true|false)\b/, "constant"],
      [/[A-Za-z_][\w']*/, "identifier"],
      [/\d+/, "number"],
    ],
  }),
  template: `-- Sums, comparisons and quantifiers over the integers.
exists y. x = 2y + 1
`,
  Component: lazy(async () => ({ default: (await import("./ArithmeticLab")).ArithmeticLab })),
};
