/** The tokens of a `.bool` text, with every spelling of an operator brought to one. */
import type { Span } from "../../../engine/base/source";
import { warnOfLookalikes } from "../../../engine/syntax/lookalikes";
import { replacement, Reporter } from "../../../engine/syntax/reporter";
import { type Lexicon, scan, type Token } from "../../../engine/syntax/scanner";
import { meaningsOf } from "../../../engine/syntax/spelling";
import { TokenStream } from "../../../engine/syntax/tokenStream";

const SPELLINGS: Readonly<Record<string, string>> = {
  "!": "~ ¬ not",
  "&": "&& ∧ /\\ · and",
  "|": "|| ∨ \\/ or",
  xor: "^ ⊕ ⊻ xor",
  "->": "=> ==> → ⇒ ⟶ ⟹ implies",
  "<->": "<=> <--> <==> ↔ ⇔ ⟷ ⟺ ≡ iff xnor",
  nand: "↑ ⊼ nand",
  nor: "↓ ⊽ nor",
  exists: "∃ exists",
  forall: "∀ forall",
  true: "⊤ true",
  false: "⊥ false",
  "=": "==",
  "!=": "≠",
  "<=": "≤",
  ">=": "≥",
  "-": "− –",
  "*": "×",
  ":=": "≔",
  in: "∈ in",
  mod: "mod",
  where: "where",
};
const MEANINGS = meaningsOf(SPELLINGS);

/** These are keywords only before `NAME in`, so that an adder can still have a `sum`. */
const LOOPS = new Map(
  Object.entries({ all: "⋀", forall: "⋀", any: "⋁", exists: "⋁", parity: "⨁", sum: "∑" }),
);

export const NAME = /[\p{L}_][\p{L}\p{N}_]*['′’]*/uy;

const LEXICON: Lexicon = {
  keywords: new Set(),
  symbols: [
    ..."( ) [ ] , ; : . .. ? + / < > ⋀ ⋁ ⨁ ∑".split(" "),
    ...[...Object.keys(SPELLINGS), ...MEANINGS.keys()].filter((text) => !/^\w/.test(text)),
  ],
  comments: [{ open: "--" }, { open: "//" }, { open: "#" }, { open: "/*", close: "*/" }],
  name: NAME,
  number: /\d+/y,
  typeset: new Map(),
};

const COMMENT_ADVICE = {
  "--": "A double negation is written `!!`.",
  "//": "To divide, write `/`.",
  "#": "“Or” is written `|`, and “exclusive or” `xor`.",
};

export const isReserved = (word: string): boolean => MEANINGS.has(word.toLowerCase());

/** `x₁′` is `x1'`. */
const plainName = (name: string): string => name.replace(/[′’]/g, "'").normalize("NFKC");

export function commentsOf(text: string, from: number): readonly Span[] {
  return scan(text, LEXICON, new Reporter(), from).comments;
}

export function tokensOf(text: string, reporter: Reporter): TokenStream {
  // The scanner warns of unusual spaces for the sake of other tools, and none reads this language.
  const scanned = scan(text.replace(/[^\S\r\n]|[\u200b-\u200d\u2060]/g, " "), LEXICON, reporter);
  for (const { start } of scanned.comments) {
    if (!text.startsWith("-->", start)) continue;
    const span = { start, end: start + 3 };
    const message = "`--` starts a comment. Implication is written `->`.";
    reporter.error("arrow-as-comment", message, span, replacement(span, "->"));
  }
  warnOfLookalikes(text, scanned, COMMENT_ADVICE, reporter);
  const tokens = scanned.tokens.map((token): Token => {
    const meant = MEANINGS.get(token.text.toLowerCase());
    if (meant) return { ...token, kind: "symbol", text: meant };
    return token.kind === "name" ? { ...token, text: plainName(token.text) } : token;
  });
  tokens.forEach((token, index) => {
    const loop = LOOPS.get(token.text);
    if (loop && tokens[index + 1].kind === "name" && tokens[index + 2].text === "in")
      tokens[index] = { ...token, kind: "symbol", text: loop };
  });
  return new TokenStream(text, tokens, reporter);
}
