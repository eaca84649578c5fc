import { brackets } from "../brackets";
import type { EditorLanguage } from "../lab";

/** It serves DIMACS too, whose comments are told from a variable `c` by the word that follows. */
export const booleanLanguage: EditorLanguage = {
  id: "boolean",
  tokens: {
    operators: "and or not xor xnor nand nor iff implies exists forall in where mod".split(" "),
    constants: "true false TRUE FALSE".split(" "),
    tokenizer: {
      root: [
        [/\/\*/, "comment", "@comment"],
        [/(?:--|\/\/|#).*$/, "comment"],
        [/^c(?:\s*$|\s+(?!(?:and|or|xor)\b)\w.*$)/, "comment"],
        [/^\s*(?:p cnf|(?:order|pin|param|show|vars|table)(?=\s+[^\s:=&|]))/, "keyword"],
        [
          /(?:all|any|parity|sum)(?=\s+\w+\s+in\b)|(?:interleave|reverse|ite|bit)(?=\()|[∃∀]/,
          "keyword.operator",
        ],
        [
          /[A-Za-z_]\w*'*/,
          { cases: { "@operators": "keyword.operator", "@constants": "constant", "@default": "identifier" } },
        ],
        [/\d+/, "number"],
        [/<-+>/, "delimiter"],
      ],
      comment: [
        [/\*\//, "comment", "@pop"],
        [/[^*]+|\*/, "comment"],
      ],
    },
  },
  configuration: {
    comments: { lineComment: "--", blockComment: ["/*", "*/"] },
    ...brackets("()", "[]"),
  },
};
