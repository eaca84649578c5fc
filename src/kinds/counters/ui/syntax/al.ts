import { editorLanguage } from "../../../../app/labs/editorLanguage";

export const language = editorLanguage({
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
});
