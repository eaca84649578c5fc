import type { Reporter } from "../../../../engine/syntax/reporter";
import { type Lexicon, scan, type ScannedText, type Token } from "../../../../engine/syntax/scanner";
import { meaningsOf } from "../../../../engine/syntax/spelling";

export const TEMPORAL_PREFIXES = "AG AF AX EG EF EX";
export const STATEMENT_KEYWORDS: ReadonlySet<string> = new Set(
  "module endmodule integer boolean enumerated parameterized initial restrict spec".split(" "),
);

const SPELLINGS = meaningsOf({
  and: "&&",
  or: "||",
  "!": "not",
  "=>": "->",
  "<=>": "<->",
  "=": "==",
  "!=": "<>",
  "%": "mod",
  true: "TRUE",
  false: "FALSE",
  parameterized: "parameterised",
});

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...STATEMENT_KEYWORDS,
  ...`${TEMPORAL_PREFIXES} and or not mod true false TRUE FALSE parameterised`.split(" "),
]);

const LEXICON: Lexicon = {
  keywords: KEYWORDS,
  symbols: "( ) [ ] { } , ; : . ' # ! & | && || => -> <=> <-> = == != <> < <= > >= + - * / %".split(" "),
  comments: [{ open: "//" }, { open: "/*", close: "*/" }],
  name: /[\p{L}_][\p{L}\p{N}_]*/uy,
  number: /\d+(?:\.\d+)?/y,
  typeset: meaningsOf({
    "'": "’ ‘ ′ ´",
    "!": "¬",
    and: "∧",
    or: "∨",
    "=>": "→ ⇒",
    "<=>": "↔ ⇔",
    "<=": "≤",
    ">=": "≥",
    "!=": "≠",
    "-": "− –",
    "*": "× ·",
  }),
};

export function isName(text: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text) && !KEYWORDS.has(text);
}

/** Each operator gets its one spelling, and `2x` its `*`. */
export function scanAction(text: string, reporter: Reporter): ScannedText {
  const { tokens, comments } = scan(text, LEXICON, reporter);
  const meant = tokens.flatMap((token, index): Token[] => {
    const last = tokens[index - 1] as Token | undefined;
    if (token.kind === "name" && last?.kind === "number" && last.end === token.start)
      return [{ kind: "symbol", text: "*", start: last.end, end: last.end }, token];
    const spelling = SPELLINGS.get(token.text);
    return [spelling ? { ...token, text: spelling } : token];
  });
  return { tokens: meant, comments };
}
