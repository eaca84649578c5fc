import { editorLanguage, wordRule } from "../../../../app/labs/editorLanguage";

const SECTIONS = `VAR IVAR FROZENVAR DEFINE MDEFINE CONSTANTS ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE COMPASSION
  SPEC CTLSPEC LTLSPEC INVARSPEC PSLSPEC CTLSTARSPEC MUSPEC COMPUTE ABSTRACTION ISA`;

export const language = editorLanguage({
  id: "smv",
  lineComments: ["--"],
  blockComments: [["/--", "--/"]],
  brackets: ["()", "[]", "{}"],
  headings: ["MODULE", SECTIONS.replace(/\s+/g, "|")],
  blocks: [["case", "esac"]],
  rules: [
    [/^\s*#\s*\w*/, "keyword"],
    wordRule(/[A-Za-z_](?:[\w$#]|-(?![->]))*/, {
      keyword: `MODULE ${SECTIONS} NAME IN process
        boolean integer real word signed unsigned array of case esac init next mod xor xnor union in self`,
      "keyword.operator": "EX AX EF AF EG AG E A U V X F G Y Z H O S T BU EBF ABF EBG ABG MIN MAX",
      constant: "TRUE FALSE running",
    }),
    [/0[us]?[bodhBODH]\d*_[\da-fA-F_]+|\d+/, "number"],
  ],
  configuration: {
    wordPattern: /[A-Za-z_](?:[\w$#]|-(?![->]))*|\d\w*/g,
  },
});
