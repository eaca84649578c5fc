import { CTL_PREFIXES, LTL_INFIXES, LTL_PREFIXES, SMV_LEXICON, words } from "../smv/parsing/lexicon";
import type { Lexicon } from "../../../../engine/syntax/scanner";
import { meaningsOf } from "../../../../engine/syntax/spelling";

/** SMV's, since the formulas are, with more kinds of comment, and names such as `s₀`, `s'` and `01`. */
export const KRIPKE_LEXICON: Lexicon = {
  ...SMV_LEXICON,
  symbols: [...SMV_LEXICON.symbols, "@", "∅"],
  comments: [
    { open: "/--", close: "--/" },
    { open: "/*", close: "*/" },
    { open: "--" },
    { open: "//" },
    { open: "#" },
  ],
  name: /(?![μν])[\p{L}_][\p{L}\p{M}\p{N}_'′]*/uy,
  number: /\d+\.\d+|\d\w*/y,
};

const WORD = /^(?:(?![μν])[\p{L}_][\p{L}\p{M}\p{N}_'′]*|\d\w*)$/u;

export function isWord(text: string): boolean {
  return WORD.test(text);
}

/** What a line is, by its first word in lower case. Capitals name the SMV section that a formula stands in. */
export const HEADINGS: ReadonlyMap<string, string> = meaningsOf({
  states: "state states",
  initial: "init initial",
  propositions: "props propositions atoms",
  FAIRNESS: "fair fairness justice",
  COMPASSION: "compassion",
  SPEC: "ctl spec ctlspec",
  LTLSPEC: "ltl ltlspec",
  INVARSPEC: "invariant invarspec",
  CTLSTARSPEC: "ctlstar ctlstarspec",
  MUSPEC: "mu nu muspec",
  PSLSPEC: "psl pslspec",
  COMPUTE: "compute",
  ABSTRACTION: "abstraction",
});

/** The words that keep their meaning in a formula. SMV's other keywords may be labels. */
export const FORMULA_WORDS: ReadonlySet<string> = new Set([
  ...CTL_PREFIXES,
  ...LTL_PREFIXES,
  ...LTL_INFIXES,
  ...words("A E W R BU TRUE FALSE xor xnor MIN MAX NAME IN"),
]);

/** Why a state or a proposition cannot have this name; null if it can. */
export function objectionToName(name: string, role: "state" | "proposition"): string | null {
  if (!isWord(name)) return "A name is made of letters, digits and `_`.";
  if (role === "state")
    return HEADINGS.has(name.toLowerCase())
      ? `\`${name}\` starts a kind of line, so it cannot name a state.`
      : null;
  if (/^\d/.test(name)) return "The name of a proposition starts with a letter.";
  return FORMULA_WORDS.has(name)
    ? `\`${name}\` is a word of the formulas, so it cannot name a proposition.`
    : null;
}
