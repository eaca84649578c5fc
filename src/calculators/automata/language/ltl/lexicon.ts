/** The tokens of all three spellings at once: NuSMV's, Spin's and Spot's. */
import type { Lexicon } from "../../../../engine/syntax/scanner";
import { meaningsOf } from "../../../../engine/syntax/spelling";

/** Each operator under its usual name, with all the ways to write it. */
export const SPELLINGS = {
  not: "! ~ not",
  and: "& && /\\ and",
  or: "| || \\/ or",
  implies: "-> --> => implies",
  iff: "<-> <--> <=> xnor equivalent",
  xor: "xor ^",
  X: "X () next",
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
/** A combining bar, with which Spot negates an atom. */
export const OVERBAR = /^[\u0304\u0305]$/;

const isWord = (text: string): boolean => /^[a-z]/i.test(text);
const WRITTEN = [...OPERATOR_NAMES.keys(), ...CONSTANTS.keys(), ...COMPARISONS, ...ARITHMETIC, "LTLSPEC"];

const LETTER = "A-Za-z_À-ÖØ-öø-ɏα-ω";
const INDEX = String.raw`\[\w+(?: ?[-+*/%] ?\w+)*\]`;
const NAMES = [
  // An index belongs to the name, unless the name could be operators with a bound, as in `GX[2]`.
  String.raw`(?:[FGXHOUVRST]+|[WM][FGX]+)(?=\[)`,
  // Promela's tests of channels and processes.
  String.raw`(?:len|n?empty|n?full|enabled|pc_value)\(\w+(?:${INDEX})?\)`,
  String.raw`\.?[${LETTER}](?:[\d$${LETTER}]|\.(?=\w)|@(?=[A-Za-z_])|${INDEX})*`,
  String.raw`"(?:[^"\\\r\n]|\\.)+"`,
  // Spot would take the last quote for an escaped one.
  String.raw`"[^"\r\n]+"`,
];

/** Its comments depend on the document: see `comments.ts`. */
export const LEXICON: Omit<Lexicon, "comments"> = {
  keywords: new Set(WRITTEN.filter(isWord)),
  symbols: [...WRITTEN.filter((text) => /^\W/.test(text)), ..."( ) [ ] { } , ; : := .. $".split(" ")],
  name: new RegExp(NAMES.join("|"), "y"),
  number: /\d+/y,
  typeset: meaningsOf({
    "!": "¬",
    "&": "∧ ∩",
    "|": "∨ ∪",
    "->": "→ ⇒ ⟶ ⟹",
    "<->": "↔ ⇔",
    "<=": "≤",
    ">=": "≥",
    "!=": "≠",
    xor: "⊕",
    true: "⊤",
    false: "⊥",
    G: "□ ◻ ☐ ⬜",
    F: "◇ ◊ ⋄ ♢",
    X: "○ ◯ Ⓧ",
    "--": "– —",
  }),
};

/** Whether a name, written bare, is sure to be read as that one atom. */
export function isPlainName(name: string): boolean {
  return (
    /^[A-Za-z_]\w*$/.test(name) &&
    !LEXICON.keywords.has(name) &&
    !/^[FGX]([a-z_FGX].*|[A-Z]\d*|[A-Z][a-z].*)?$/.test(name)
  );
}

/** The atom that a name stands for. */
export function unquoted(name: string): string {
  return name.startsWith('"') ? name.slice(1, -1).replace(/\\(["\\])/g, "$1") : name;
}
