import { spanOf } from "../../../../../engine/base/source";
import type { Reporter } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";
import { CTL_PREFIXES, FUNCTIONS, LTL_INFIXES, LTL_PREFIXES, SECTION_KEYWORDS, words } from "./lexicon";

/** NuSMV does not know these, so a file that declares one has it as a name. */
const OWN_SECTIONS = words("MUSPEC CTLSTARSPEC ABSTRACTION");
const NEVER_NAMES = words("TRUE FALSE self case esac boolean");
const DECLARING_SECTIONS = words("MODULE VAR IVAR FROZENVAR DEFINE CONSTANTS");
const INFIX_WORDS = words("U V S T BU mod union in xor xnor of IN");
const AFTER_A_NAME = words(") ] } , ; : := :: . .. ? & | -> <-> = != < > <= >= + * / << >> && || ==");

/**
 * Finds the reserved words that a file declares as names (`{A, B}`, `count : 0..3`), reports each
 * once, and turns its uses as a name into name tokens, so that the rest of the file reads as meant.
 */
export function renameReservedNames(tokens: Token[], reporter: Reporter): void {
  const declared = new Map<string, Token>();
  let declaring = false;
  for (let index = 1; index < tokens.length - 1; index++) {
    const token = tokens[index];
    if (index === 1) declaring = DECLARING_SECTIONS.has(tokens[0].text);
    if (token.kind !== "keyword" || NEVER_NAMES.has(token.text)) continue;
    const namesModule = tokens[index - 1].text === "MODULE" && OWN_SECTIONS.has(token.text);
    if (namesModule || (declaring && isDeclaration(tokens[index - 1].text, tokens[index + 1].text))) {
      if (!declared.has(token.text)) declared.set(token.text, token);
    } else if (SECTION_KEYWORDS.has(token.text)) declaring = DECLARING_SECTIONS.has(token.text);
  }
  if (declared.size === 0) return;
  const taken = new Set(tokens.map((token) => token.text));
  for (const [word, declaration] of declared) {
    if (OWN_SECTIONS.has(word)) {
      tokens.forEach((token, index) => token.text === word && (tokens[index] = { ...token, kind: "name" }));
      continue;
    }
    let name = `${word}_`;
    while (taken.has(name)) name += "_";
    const uses: Token[] = [];
    tokens.forEach((token, index) => {
      if (token.text !== word || !isUsedAsName(word, tokens[index - 1], tokens[index + 1])) return;
      uses.push(token);
      tokens[index] = { ...token, kind: "name", text: name };
    });
    const edits = uses.map((use) => ({ span: spanOf(use), text: name }));
    const message = `\`${word}\` is reserved${roleOf(word)}, so it cannot be a name.`;
    reporter.error("reserved-name", message, declaration, {
      fixes: [{ title: `Rename to \`${name}\``, edits }],
    });
  }
}

function isDeclaration(before: string, after: string): boolean {
  if (after === ":" || after === ":=") return before === ";" || DECLARING_SECTIONS.has(before);
  return /^[{(,]$/.test(before) && /^[}),]$/.test(after);
}

function isUsedAsName(word: string, before: Token | undefined, after: Token): boolean {
  if (before?.text === "." || AFTER_A_NAME.has(after.text) || after.kind === "end") return true;
  if (SECTION_KEYWORDS.has(word)) return /^(=|!=|:|:=)$/.test(before?.text ?? "");
  if (SECTION_KEYWORDS.has(after.text) || INFIX_WORDS.has(after.text)) return true;
  if (FUNCTIONS.has(word)) return after.text !== "(" && after.text !== "word";
  return after.text === "-" && !LTL_PREFIXES.has(word) && !CTL_PREFIXES.has(word);
}

function roleOf(word: string): string {
  if (FUNCTIONS.has(word)) return " for a built-in function";
  if (word === "A" || word === "E") return " for a path quantifier";
  return [CTL_PREFIXES, LTL_PREFIXES, LTL_INFIXES].some((set) => set.has(word))
    ? " for a temporal operator"
    : "";
}
