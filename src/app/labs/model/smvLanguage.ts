import { brackets } from "../brackets";
import type { EditorLanguage } from "../lab";

const words = (list: string): string[] => list.split(/\s+/);

export const smvLanguage: EditorLanguage = {
  id: "smv",
  tokens: {
    keywords: words(`MODULE VAR IVAR FROZENVAR DEFINE CONSTANTS ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE
      COMPASSION SPEC CTLSPEC LTLSPEC INVARSPEC PSLSPEC CTLSTARSPEC MUSPEC COMPUTE ABSTRACTION NAME ISA IN process
      boolean integer real word signed unsigned array of case esac init next mod xor xnor union in self`),
    temporal: words("EX AX EF AF EG AG E A U V X F G Y Z H O S T BU EBF ABF EBG ABG MIN MAX"),
    constants: words("TRUE FALSE running"),
    tokenizer: {
      root: [
        [/\/--/, "comment", "@comment"],
        [/--.*$/, "comment"],
        [
          /[A-Za-z_](?:[\w$#]|-(?![->]))*/,
          {
            cases: {
              "@keywords": "keyword",
              "@temporal": "keyword.operator",
              "@constants": "constant",
              "@default": "identifier",
            },
          },
        ],
        [/0[us]?[bodhBODH]\d*_[\da-fA-F_]+|\d+/, "number"],
      ],
      comment: [
        [/--\//, "comment", "@pop"],
        [/[^-]+|-/, "comment"],
      ],
    },
  },
  configuration: {
    wordPattern: /[A-Za-z_](?:[\w$#]|-(?![->]))*|\d\w*/g,
    onEnterRules: [
      // 1 is Monaco's `IndentAction.Indent`; importing it would load Monaco with the first screen.
      { beforeText: /^\s*(I?VAR|FROZENVAR|DEFINE|ASSIGN|TRANS)\s*$|\bcase\s*$/, action: { indentAction: 1 } },
    ],
    comments: { lineComment: "--", blockComment: ["/--", "--/"] },
    ...brackets("()", "[]", "{}"),
  },
};
