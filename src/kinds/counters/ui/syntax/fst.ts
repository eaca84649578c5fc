import { editorLanguage } from "../../../../app/labs/editorLanguage";

export const language = editorLanguage({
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
});
