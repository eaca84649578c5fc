import { editorLanguage } from "../../../../app/labs/editorLanguage";

export const language = editorLanguage({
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
});
