import { editorLanguage, wordRule } from "../editorLanguage";

export const smvLanguage = editorLanguage({
  id: "smv",
  lineComments: ["--"],
  blockComments: [["/--", "--/"]],
  brackets: ["()", "[]", "{}"],
  rules: [
    wordRule(/[A-Za-z_](?:[\w$#]|-(?![->]))*/, {
      keyword: `MODULE VAR IVAR FROZENVAR DEFINE CONSTANTS ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE
        COMPASSION SPEC CTLSPEC LTLSPEC INVARSPEC PSLSPEC CTLSTARSPEC MUSPEC COMPUTE ABSTRACTION NAME ISA IN process
        boolean integer real word signed unsigned array of case esac init next mod xor xnor union in self`,
      "keyword.operator": "EX AX EF AF EG AG E A U V X F G Y Z H O S T BU EBF ABF EBG ABG MIN MAX",
      constant: "TRUE FALSE running",
    }),
    [/0[us]?[bodhBODH]\d*_[\da-fA-F_]+|\d+/, "number"],
  ],
  configuration: {
    wordPattern: /[A-Za-z_](?:[\w$#]|-(?![->]))*|\d\w*/g,
    onEnterRules: [
      // 1 is Monaco's `IndentAction.Indent`; importing it would load Monaco with the first screen.
      { beforeText: /^\s*(I?VAR|FROZENVAR|DEFINE|ASSIGN|TRANS)\s*$|\bcase\s*$/, action: { indentAction: 1 } },
    ],
  },
});
