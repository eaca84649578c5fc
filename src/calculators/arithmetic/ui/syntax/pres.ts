import { editorLanguage } from "../../../../app/labs/editorLanguage";

export const language = editorLanguage({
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
});
