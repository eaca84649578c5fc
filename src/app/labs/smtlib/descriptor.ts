import { lazy } from "react";
import { editorLanguage } from "../editorLanguage";
import type { Lab } from "../lab";

export const lab: Lab = {
  title: "SMT-LIB script",
  extensions: [".smt2"],
  language: editorLanguage({
    id: "smtlib",
    lineComments: [";"],
    brackets: ["()"],
    rules: [
      [/\|/, "identifier", "@quoted"],
      [/"[^"]*"/, "identifier"],
      [
        /(?:(?:declare|define|set|get|check|reset)-[a-z-]+|assert|push|pop|reset|echo|eval|exit|Int|Bool)(?=[\s()]|$)/,
        "keyword",
      ],
      [/(?:exists|forall|let|and|or|xor|not|ite|distinct|div|mod|abs|=>)(?=[\s()]|$)/, "keyword.operator"],
      [/(?:true|false)(?=[\s()]|$)/, "constant"],
      [/\d+/, "number"],
      [/[^\s();|"]+/, "identifier"],
    ],
    states: {
      quoted: [
        [/[^|]+/, "identifier"],
        [/\|/, "identifier", "@pop"],
      ],
    },
  }),
  template: `(set-logic LIA)
(declare-const x Int)
(assert (exists ((y Int)) (= x (+ (* 2 y) 1))))
(check-sat)
`,
  Component: lazy(async () => ({ default: (await import("../arithmetic/ArithmeticLab")).ArithmeticLab })),
};
