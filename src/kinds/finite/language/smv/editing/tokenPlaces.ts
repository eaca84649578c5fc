/** Finding one's way among the tokens, which a file has even where it has no syntax tree. */
import { leadingCount } from "../../../../../engine/base/bisection";
import type { Token } from "../../../../../engine/syntax/scanner";
import { opensSection } from "../parsing/lexicon";

/** The index of the last token that starts at or before `offset`, or -1. */
export function indexAt(tokens: readonly Token[], offset: number): number {
  return leadingCount(tokens, ({ start }) => start <= offset) - 1;
}

/** The index of the keyword of the section in which a token stands, or -1. */
export function sectionAt(tokens: readonly Token[], index: number): number {
  let at = index;
  while (at >= 0 && !opensSection(tokens[at])) at--;
  return at;
}

/** The index of the bracket or `case` that is still open after a token, or -1. */
export function openingAt(tokens: readonly Token[], index: number): number {
  for (let at = index, depth = 0; at >= 0 && !opensSection(tokens[at]); at--) {
    if (/^([)\]}]|esac)$/.test(tokens[at].text)) depth++;
    else if (/^([([{]|case)$/.test(tokens[at].text) && depth-- === 0) return at;
  }
  return -1;
}

/** The index of the last name of the path that ends at a token: the `b` of `a.b[2]` or of `next(a.b)`. Or -1. */
export function nameEndingAt(tokens: readonly Token[], index: number): number {
  let at = index;
  while (tokens[at]?.text === "]" || tokens[at]?.text === ")")
    at = tokens[at].text === ")" ? at - 1 : openingAt(tokens, at - 1) - 1;
  return tokens[at]?.kind === "name" || tokens[at]?.text === "self" ? at : -1;
}

/** The dot after the name at `index`, past its indexes. */
export function indexOfDot(tokens: readonly Token[], index: number): number {
  let at = index + 1;
  for (let depth = 0; depth > 0 || tokens[at].text !== "."; at++)
    depth += tokens[at].text === "[" ? 1 : tokens[at].text === "]" ? -1 : 0;
  return at;
}
