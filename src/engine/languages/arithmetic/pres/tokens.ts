/** The tokens of the friendly notation. Each operator's spellings become one, and what is left unwritten is put in. */
import { RESERVED_WORDS } from "../../../arithmetic/print";
import type { Reporter } from "../../syntax/reporter";
import { type Lexicon, scan, type Token } from "../../syntax/scanner";
import { meaningsOf } from "../../syntax/spelling";

const SPELLINGS = {
  not: "! ~ ¬",
  and: "& && /\\ ∧",
  or: "| || \\/ ∨",
  implies: "-> => → ⇒ ⟹",
  iff: "<-> <=> ↔ ⇔ ⟺",
  exists: "∃",
  forall: "∀",
  true: "TRUE ⊤",
  false: "FALSE ⊥",
  "=": "== ≡",
  distinct: "!= <> /= ≠ ≢",
  "<=": "=< ≤ ⩽",
  ">=": "≥ ⩾",
  "-": "− –",
  "*": "· × ⋅",
  "^": "**",
  mod: "%",
  divides: "∣",
};

const MEANT = meaningsOf(SPELLINGS);

export const COMPARISONS = ["=", "distinct", "<=", "<", ">=", ">"];
const BEFORE_TERM = new Set([...COMPARISONS, ..."+ - * / ^ div mod divides".split(" ")]);

const LEXICON: Lexicon = {
  keywords: RESERVED_WORDS,
  symbols: [
    ...[...MEANT.keys()].filter((text) => !RESERVED_WORDS.has(text)),
    ..."= <= >= < > + - * / ^ ( ) [ ] , ; : := .".split(" "),
  ],
  comments: [{ open: "--" }, { open: "//" }, { open: "#" }, { open: "/*", close: "*/" }],
  name: /[\p{L}_][\p{L}\p{N}_'′]*|"[^"\r\n]+"/uy,
  number: /\d+(?:\.\d+)?/y,
  typeset: new Map([["—", "--"]]),
};

export function scanPres(text: string, reporter: Reporter): Token[] {
  const written = scan(text, LEXICON, reporter).tokens;
  const tokens: Token[] = [];
  const onOneLine = (a: Token, b: Token): boolean => !/[\r\n]/.test(text.slice(a.end, b.start));
  for (let index = 0; index < written.length; index++) {
    const token = written[index];
    const last = tokens.at(-1);
    if (token.text === "(" && written[index + 1].text === "mod") {
      tokens.push({ ...token, text: "(mod)" }, token);
      index++;
    } else if (token.text === "|" && last && onOneLine(last, token) && endsWithLoneConstant(tokens)) {
      tokens.push({ ...token, text: "divides" });
    } else {
      const isFactor =
        last?.kind === "number" && (token.kind === "name" || token.text === "(") && onOneLine(last, token);
      if (isFactor) tokens.push({ kind: "symbol", text: "*", start: last.end, end: last.end });
      const meant = MEANT.get(token.text);
      tokens.push(meant ? { ...token, text: meant } : token);
    }
  }
  return tokens;
}

/** Tells `3 | x` and `2^8 | x` from `x = 3 | p`: a constant that nothing is compared with cannot end a disjunct. */
function endsWithLoneConstant(tokens: readonly Token[]): boolean {
  let at = tokens.length - 1;
  while (tokens[at].kind === "number" && ["^", "*"].includes(tokens[at - 1]?.text) && at >= 2) at -= 2;
  return tokens[at].kind === "number" && !BEFORE_TERM.has(tokens[at - 1]?.text);
}

export function nameText({ text }: Token): string {
  return text.startsWith('"') ? text.slice(1, -1) : text;
}
