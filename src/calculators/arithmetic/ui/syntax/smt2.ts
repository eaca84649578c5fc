import { editorLanguage } from "../../../../app/labs/editorLanguage";

export const language = editorLanguage({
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
});
