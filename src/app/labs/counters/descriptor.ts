import { lazy } from "react";
import { editorLanguage } from "../editorLanguage";
import type { Lab } from "../lab";

export const lab: Lab = {
  title: "FAST counter system",
  extensions: [".fst"],
  language: editorLanguage({
    id: "fast",
    lineComments: ["//"],
    blockComments: [["/*", "*/"]],
    brackets: ["()", "{}"],
    blocks: [["if", "endif"]],
    rules: [
      [/"[^"]*"/, "constant"],
      [/(?:model|strategy|var|states|transition|Region|Transitions|boolean|if|then|else|endif)\b/, "keyword"],
      [/(?:from|to|guard|action)(?=\s*:=)/, "keyword"],
      [/(?:post|pre)\*|(?:state|isEmpty|subSet|print|setMaxState|setMaxAcc)\b/, "keyword.operator"],
      [/(?:true|false|TRUE|FALSE)\b/, "constant"],
      [/[A-Za-z_]\w*/, "identifier"],
      [/\d+/, "number"],
    ],
  }),
  template: `model counting {
  var x, y;
  states q;
  transition step := {
    from := q; to := q;
    guard := true;
    action := x' = x + 2, y' = y + 1;
  };
}
strategy s {
  Region init := {x = 0 && y = 0};
  Region bad := {y > x};
}
`,
  Component: lazy(async () => ({ default: (await import("./CountersLab")).CountersLab })),
};
