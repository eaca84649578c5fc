import { editorLanguage, wordRule } from "../../../../app/labs/editorLanguage";

/** It serves DIMACS too, whose comments are told from a variable `c` by the word that follows. */
export const language = editorLanguage({
  id: "boolean",
  lineComments: ["--", "//", "#"],
  blockComments: [["/*", "*/"]],
  brackets: ["()", "[]"],
  rules: [
    [/^c(?:\s*$|\s+(?!(?:and|or|xor)\b)\w.*$)/, "comment"],
    [/^\s*(?:p cnf|(?:order|pin|param|show|vars|table)(?=\s+[^\s:=&|]))/, "keyword"],
    [/(?:all|any|parity|sum)(?=\s+\w+\s+in\b)|(?:interleave|reverse|ite|bit)(?=\()|[∃∀]/, "keyword.operator"],
    wordRule(/[A-Za-z_]\w*'*/, {
      "keyword.operator": "and or not xor xnor nand nor iff implies exists forall in where mod",
      constant: "true false TRUE FALSE",
    }),
    [/\d+/, "number"],
    [/<-+>/, "delimiter"],
  ],
});
