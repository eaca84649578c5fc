/** The tokens of all three spellings at once: NuSMV's, Spin's and Spot's. */
import type { Reporter } from "../syntax/reporter";
import { scan, type Lexicon, type ScannedText, type Token } from "../syntax/scanner";
import { meaningsOf } from "../syntax/spelling";

/** Each operator under its usual name, with all the ways to write it. */
export const SPELLINGS = {
  not: "! ~ not",
  and: "& && /\\ and",
  or: "| || \\/ or",
  implies: "-> => implies",
  iff: "<-> <=> xnor equivalent",
  xor: "xor ^",
  X: "X next",
  F: "F <> eventually",
  G: "G [] always",
  U: "U until stronguntil",
  V: "V R release",
  W: "W weakuntil",
  M: "M",
  Y: "Y",
  Z: "Z",
  H: "H",
  O: "O",
  S: "S",
  T: "T",
} as const;

export type OperatorName = keyof typeof SPELLINGS;

export const OPERATOR_NAMES: ReadonlyMap<string, OperatorName> = meaningsOf(SPELLINGS);

export const CONSTANTS: ReadonlyMap<string, boolean> = new Map(
  [true, false].flatMap((value) =>
    (value ? "true TRUE True 1" : "false FALSE False 0").split(" ").map((text) => [text, value] as const),
  ),
);

export const COMPARISONS = "= == != < > <= >=".split(" ");
export const ARITHMETIC = "+ - * / % mod".split(" ");

const isWord = (text: string): boolean => /^[a-z]/i.test(text);
const WRITTEN = [...OPERATOR_NAMES.keys(), ...CONSTANTS.keys(), ...COMPARISONS, ...ARITHMETIC, "LTLSPEC"];

const LEXICON: Lexicon = {
  keywords: new Set(WRITTEN.filter(isWord)),
  symbols: [...WRITTEN.filter((text) => /^\W/.test(text)), ..."( ) [ ] { } , ; : := ..".split(" ")],
  comments: [
    { open: "/--", close: "--/" },
    { open: "--" },
    { open: "//" },
    { open: "#" },
    { open: "/*", close: "*/" },
  ],
  // An index belongs to the name, unless the name could be operators with a bound, as in `GX[2]`.
  name: /[FGXHOUVRST]+(?=\[)|[A-Za-z_À-ÖØ-öø-ɏα-ω](?:[\w$À-ÖØ-öø-ɏα-ω]|[.@](?=[A-Za-z_])|\[\w+\])*|"[^"\r\n]+"/y,
  number: /\d+/y,
  typeset: meaningsOf({
    "!": "¬",
    "&": "∧",
    "|": "∨",
    "->": "→ ⇒ ⟶",
    "<->": "↔ ⇔",
    "<=": "≤",
    ">=": "≥",
    "!=": "≠",
    xor: "⊕",
    true: "⊤",
    false: "⊥",
    G: "□ ◻ ☐",
    F: "◇ ◊ ⋄ ♢",
    X: "○ ◯",
    "--": "– —",
  }),
};

/** Whether a name, written bare, is sure to be read as that one atom. */
export function isPlainName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !LEXICON.keywords.has(name) && !GLUED.test(name);
}

const GLUED = /^([FGX]+)([a-z_].*|"[^"]*"|)$/;

/** Spot writes `GFp` for `G F p`, so such words are taken apart. */
export function scanLtl(text: string, reporter: Reporter): ScannedText {
  const { tokens, comments } = scan(text, LEXICON, reporter);
  // To NuSMV and Spin `Grant` is a name, and so it is to whoever also writes `Request`.
  const capitalsAreNames = tokens.some(
    ({ kind, text }, index) =>
      text === "LTLSPEC" ||
      (text === "ltl" && [tokens[index + 1].text, tokens.at(index + 2)?.text].includes("{")) ||
      (kind === "name" && /^(?![FGX])[A-Z][a-z]/.test(text) && tokens[index + 1].text !== ":="),
  );
  const inWord = wordLetters(tokens);
  const separated = tokens.flatMap((token, index): Token | Token[] => {
    const [, operators, rest] = (token.kind === "name" && GLUED.exec(token.text)) || [];
    if (!operators || inWord.has(token) || [":=", ":", ...COMPARISONS].includes(tokens[index + 1].text))
      return token;
    if (COMPARISONS.includes(tokens[index - 1]?.text)) return token;
    if (operators.length === 1) {
      if (capitalsAreNames && !/^[a-np-z]\d*$/.test(rest)) return token;
      const isName = /^[FGX]$/.test(tokens[index - 1]?.text);
      if (!/^[a-np-z]\d*$/.test(rest)) {
        warnOfDoubt(token, isName, reporter);
        if (isName) return token;
      }
    }
    const parts = [...operators].map((letter, at): Token => ({
      kind: "keyword",
      text: letter,
      start: token.start + at,
      end: token.start + at + 1,
    }));
    const kind = LEXICON.keywords.has(rest) ? "keyword" : "name";
    return rest ? [...parts, { ...token, kind, text: rest, start: token.start + operators.length }] : parts;
  });
  return { tokens: separated, comments };
}

/** The tokens between the braces of a word's letters, which are atoms whatever they look like. */
function wordLetters(tokens: readonly Token[]): Set<Token> {
  const found = new Set<Token>();
  let inside = false;
  tokens.forEach((token, index) => {
    if (token.text === "{") inside = ["word", "loop", "}"].includes(tokens[index - 1]?.text);
    else if (token.text === "}") inside = false;
    else if (inside) found.add(token);
  });
  return found;
}

function warnOfDoubt({ text, start, end }: Token, isName: boolean, reporter: Reporter): void {
  const span = { start, end };
  const [apart, whole] = [`${text[0]} ${text.slice(1)}`, `"${text}"`];
  reporter.add({
    severity: "warning",
    code: "operator-or-name",
    message: `\`${text}\` is a name to NuSMV and Spin, but \`${apart}\` to Spot. It is read as ${isName ? "a name" : `\`${apart}\``}.`,
    span,
    fixes: [apart, whole].map((meant) => ({ title: `Write \`${meant}\``, edits: [{ span, text: meant }] })),
  });
}
