import { lab as counters } from "../counters/descriptor";
import { editorLanguage } from "../editorLanguage";
import type { Lab } from "../lab";

export const lab: Lab = {
  title: "Action Language model",
  extensions: [".al"],
  language: editorLanguage({
    id: "action-language",
    lineComments: ["//"],
    blockComments: [["/*", "*/"]],
    brackets: ["()", "{}"],
    rules: [
      [
        /(?:module|endmodule|integer|boolean|enumerated|parameteri[sz]ed|initial|restrict|spec)\b|predicate(?=\s*:)/,
        "keyword",
      ],
      [/(?:[AE][GFXU]|and|or|not|mod)\b|#/, "keyword.operator"],
      [/(?:invariant|eventually|next|until|others)(?=\s*\()/, "keyword.operator"],
      [/(?:true|false|TRUE|FALSE)\b/, "constant"],
      [/[A-Za-z_]\w*/, "identifier"],
      [/\d+/, "number"],
    ],
    blocks: [["module", "endmodule"]],
  }),
  template: `module main()
  integer x, y;
  initial: x = 0 and y = 0;

  fill: x' = x + 1;
  drain: y < x and y' = y + 1;
  main: fill | drain;

  spec: AG(y <= x);
endmodule
`,
  Component: counters.Component,
};
