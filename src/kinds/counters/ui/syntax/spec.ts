import { editorLanguage } from "../../../../app/labs/editorLanguage";

export const language = editorLanguage({
  id: "mist",
  lineComments: ["#"],
  brackets: ["[]"],
  headings: ["vars|rules|init|target|invariants"],
  rules: [
    [/(?:vars|rules|init|target|invariants)\b/, "keyword"],
    [/->|in\b/, "keyword.operator"],
    [/(?:true|false)\b/, "constant"],
    [/[A-Za-z_]\w*/, "identifier"],
    [/\d+/, "number"],
  ],
});
