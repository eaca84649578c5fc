import { editorLanguage } from "../../../../app/labs/editorLanguage";

export const language = editorLanguage({
  id: "hoa",
  blockComments: [["/*", "*/"]],
  commentsNest: true,
  headings: ["HOA:|--BODY--|--END--|--ABORT--", "State:"],
  indentsAfter: /^State:/,
  rules: [
    [/"(?:[^"\\]|\\.)*"/, "constant"],
    [/--[A-Z]+--|[A-Za-z_][\w-]*:/, "keyword"],
    [/(?:Inf|Fin|t|f)\b(?!-)/, "keyword.operator"],
    [/@?[A-Za-z_][\w-]*/, "identifier"],
    [/\d+/, "number"],
  ],
});
