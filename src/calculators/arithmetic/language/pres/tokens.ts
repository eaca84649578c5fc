/** The tokens of the friendly notation. Each operator's spellings become one, and what is left unwritten is put in. */
import { RESERVED_WORDS } from "../../../../engine/arithmetic/print";
import { warnOfLookalikes } from "../../../../engine/syntax/lookalikes";
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import { type Lexicon, scan, type Token } from "../../../../engine/syntax/scanner";
import { meaningsOf } from "../../../../engine/syntax/spelling";
import { reportSpellings } from "./spellings";

const SPELLINGS = {
  not: "! ~ ¬",
  and: "& && /\\ ∧",
  or: "| || \\/ ∨",
  implies: "-> --> => ==> → ⇒ ⟶ ⟹",
  iff: "<-> <--> <=> <==> ↔ ⇔ ⟷ ⟺",
  exists: "∃",
  forall: "∀",
  true: "TRUE True ⊤",
  false: "FALSE False ⊥",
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

export const NUMBER_SETS = meaningsOf({
  nat: "N ℕ N0 ℕ0 N₀ ℕ₀ nat Nat naturals",
  int: "Z ℤ int Int integers",
  real: "R ℝ Q ℚ real Real reals",
});

const COMMENT_ADVICE = {
  "--": "To subtract a negative term, write `- -`.",
  "//": "To divide, write `div`.",
  "#": "For “differs from”, write `!=`.",
};

export const COMPARISONS = ["=", "distinct", "<=", "<", ">=", ">"];
const BEFORE_TERM = new Set([...COMPARISONS, ..."+ - * / ^ div mod divides".split(" ")]);

const LEXICON: Lexicon = {
  keywords: RESERVED_WORDS,
  symbols: [
    ...[...MEANT.keys()].filter((text) => !RESERVED_WORDS.has(text)),
    ..."= <= >= < > + - * / ^ ( ) [ ] , ; : := . ∈".split(" "),
  ],
  comments: [{ open: "--" }, { open: "//" }, { open: "#" }, { open: "/*", close: "*/" }],
  name: /[\p{L}_][\p{L}\p{N}_'′]*|"[^"\r\n]+"/uy,
  number: /\d+(?:\.\d+)?/y,
  typeset: new Map([["—", "--"]]),
};

export function scanPres(text: string, reporter: Reporter): Token[] {
  const scanned = scan(text, LEXICON, reporter);
  const written = scanned.tokens;
  warnOfLookalikes(text, scanned, COMMENT_ADVICE, reporter);
  reportSpellings(text, written, reporter);
  const tokens: Token[] = [];
  const onOneLine = (a: Token, b: Token): boolean => !/[\r\n]/.test(text.slice(a.end, b.start));
  for (let index = 0; index < written.length; index++) {
    const token = written[index];
    const last = tokens.at(-1);
    reporter.budget.countWork();
    if (token.text === "-->") {
      const message = "`-->` is read as an implication. A comment needs a space after its `--`.";
      reporter.add({
        severity: "warning",
        code: "long-arrow",
        message,
        span: token,
        ...replacement(token, "->"),
      });
    }
    // `in` is not reserved, so that `in + out = 3` keeps its meaning.
    if (
      token.text === "in" &&
      last &&
      endsOperand(last) &&
      onOneLine(last, token) &&
      namesSet(written[index + 1])
    ) {
      tokens.push({ ...token, kind: "symbol", text: "∈" });
    } else if (token.text === "(" && written[index + 1].text === "mod") {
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

const endsOperand = ({ kind, text }: Token): boolean => kind === "name" || kind === "number" || text === ")";
const namesSet = ({ text }: Token): boolean => NUMBER_SETS.has(text);

/** Tells `3 | x` and `2^8 | x` from `x = 3 | p`: a constant that nothing is compared with cannot end a disjunct. */
function endsWithLoneConstant(tokens: readonly Token[]): boolean {
  let at = tokens.length - 1;
  while (tokens[at].kind === "number" && ["^", "*"].includes(tokens[at - 1]?.text) && at >= 2) at -= 2;
  return tokens[at].kind === "number" && !BEFORE_TERM.has(tokens[at - 1]?.text);
}

export function nameText({ text }: Token): string {
  return text.startsWith('"') ? text.slice(1, -1) : text;
}
