import { editorLanguage, wordRule } from "../../../../app/labs/editorLanguage";

const HEADINGS =
  "states? init initial props propositions atoms fair fairness justice compassion spec ctl ctlspec ltl ltlspec " +
  "invariant invarspec ctlstar ctlstarspec mu nu muspec psl pslspec compute abstraction";
const heading = HEADINGS.replaceAll(" ", "|");

export const language = editorLanguage({
  id: "kripke",
  lineComments: ["--", "//", "#"],
  blockComments: [
    ["/*", "*/"],
    ["/--", "--/"],
  ],
  brackets: ["()", "[]", "{}"],
  rules: [
    [new RegExp(`^\\s*(?:${heading}|${heading.toUpperCase()})\\b`), "keyword"],
    [/@\s*\(?-?[\d.]+[\s,]+-?[\d.]+\)?/, "comment"],
    [/\{[^}#/-]*\}/, "constant"],
    wordRule(/\w+/, {
      "keyword.operator": "EX AX EF AF EG AG E A U V W R X F G Y Z H O S T BU EBF ABF EBG ABG MIN MAX mu nu",
      constant: "TRUE FALSE true false",
    }),
  ],
  configuration: { wordPattern: /[\p{L}\p{M}\p{N}_'′]+/gu },
});
