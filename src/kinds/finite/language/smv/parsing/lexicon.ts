import type { Lexicon, Token } from "../../../../../engine/syntax/scanner";
import { meaningsOf } from "../../../../../engine/syntax/spelling";

export function words(text: string): ReadonlySet<string> {
  return new Set(text.split(" "));
}

export const SECTION_KEYWORDS = words(
  "MODULE VAR IVAR FROZENVAR DEFINE MDEFINE CONSTANTS ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE COMPASSION ISA " +
    "SPEC CTLSPEC LTLSPEC INVARSPEC PSLSPEC CTLSTARSPEC MUSPEC COMPUTE ABSTRACTION",
);
export function opensSection(token: Token): boolean {
  return token.kind === "keyword" && SECTION_KEYWORDS.has(token.text);
}

export const FUNCTIONS = words(
  "next init bool toint word1 signed unsigned extend resize sizeof uwconst swconst count abs min max",
);
export const CTL_PREFIXES = words("EX AX EF AF EG AG EBF ABF EBG ABG");
export const LTL_PREFIXES = words("X G F Y Z H O");
export const LTL_INFIXES = words("U V S T");
const OTHER_KEYWORDS = words(
  "process array of boolean word Word case esac mod union in xor xnor self TRUE FALSE A E BU MIN MAX NAME IN",
);

export const SMV_LEXICON: Lexicon = {
  keywords: new Set(
    [SECTION_KEYWORDS, FUNCTIONS, CTL_PREFIXES, LTL_PREFIXES, LTL_INFIXES, OTHER_KEYWORDS].flatMap((set) => [
      ...set,
    ]),
  ),
  symbols: [
    ..."( ) [ ] { } , ; : := :: . .. ? ! & | -> <-> = != < > <= >= + - * / << >>".split(" "),
    // Other languages' operators, so that the parser can say what to write for them.
    ..."&& || == <> => <=> ~ % ^".split(" "),
  ],
  comments: [
    { open: "--" },
    { open: "/--", close: "--/" },
    { open: "//", meant: ["--"] },
    { open: "/*", close: "*/", meant: ["/--", "--/"] },
  ],
  // A name may hold `-`. NuSMV would also give it the `-` of a following `->`, which is never meant.
  name: /[A-Za-z_][\w$#]*(?:-(?!>)[\w$#]*)*|"[^"\r\n]*"/y,
  number: /0[us]?[bodhBODH]\d*_\w*|\d+(?:\.\d+)?/y,
  hasPlainNames: true,
  typeset: meaningsOf({
    "!": "¬",
    "&": "∧ ⋀",
    "|": "∨ ∣ ⋁",
    "->": "→ ⇒ ⟶ ⟹",
    "<->": "↔ ⇔ ⟷ ⟺",
    "<=": "≤ ⩽ ≦",
    ">=": "≥ ⩾ ≧",
    "!=": "≠",
    xor: "⊕",
    in: "∈",
    union: "∪",
    "-": "− ‐ ‑",
    "..": "‥ …",
    "*": "∗ ×",
    G: "☐ ◻ □",
    F: "♢ ⋄ ◇ ◊",
    X: "◯ ○",
    ":=": "≔",
    TRUE: "⊤",
    FALSE: "⊥",
    mu: "μ µ",
    nu: "ν",
    "--": "– —",
  }),
};
