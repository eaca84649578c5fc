import { brackets } from "../brackets";
import type { EditorLanguage } from "../lab";

const HEADINGS =
  "states? init initial props propositions atoms fair fairness justice compassion spec ctl ctlspec ltl ltlspec " +
  "invariant invarspec ctlstar ctlstarspec mu nu muspec psl pslspec compute abstraction";
const heading = HEADINGS.replaceAll(" ", "|");

export const kripkeLanguage: EditorLanguage = {
  id: "kripke",
  tokens: {
    temporal: "EX AX EF AF EG AG E A U V W R X F G Y Z H O S T BU EBF ABF EBG ABG MIN MAX mu nu".split(" "),
    constants: ["TRUE", "FALSE", "true", "false"],
    tokenizer: {
      root: [
        [/\/--|\/\*/, "comment", "@comment"],
        [/(?:--|\/\/|#).*$/, "comment"],
        [new RegExp(`^\\s*(?:${heading}|${heading.toUpperCase()})\\b`), "keyword"],
        [/@\s*\(?-?[\d.]+[\s,]+-?[\d.]+\)?/, "comment"],
        [/\{[^}#/-]*\}/, "constant"],
        [
          /\w+/,
          { cases: { "@temporal": "keyword.operator", "@constants": "constant", "@default": "identifier" } },
        ],
      ],
      comment: [
        [/--\/|\*\//, "comment", "@pop"],
        [/./, "comment"],
      ],
    },
  },
  configuration: {
    comments: { lineComment: "--", blockComment: ["/*", "*/"] },
    wordPattern: /[\p{L}\p{M}\p{N}_'′]+/gu,
    ...brackets("()", "[]", "{}"),
  },
};
