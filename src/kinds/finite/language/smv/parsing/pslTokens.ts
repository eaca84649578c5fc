import type { Token } from "../../../../../engine/syntax/scanner";
import type { TokenStream } from "../../../../../engine/syntax/tokenStream";
import { SECTION_KEYWORDS, words } from "./lexicon";

const STRENGTHENED = words(
  "eventually until before next X next_a next_e next_event next_event_a next_event_e",
);
const UNSUPPORTED = /^(abort|within_?|whilenot_?|rose|fell|prev|stable|@)$/;

/** Makes one token of each strong operator of PSL (`eventually!`, `until!_`) in the PSLSPEC sections. */
export function joinPslOperators(tokens: Token[]): Token[] {
  if (!tokens.some((token) => token.text === "PSLSPEC")) return tokens;
  const joined: Token[] = [];
  let inPsl = false;
  for (const token of tokens) {
    if (SECTION_KEYWORDS.has(token.text)) inPsl = token.text === "PSLSPEC";
    const last = joined.at(-1);
    const continues =
      inPsl &&
      last?.end === token.start &&
      (token.text === "!" ? STRENGTHENED.has(last.text) : token.text === "_" && /.!$/.test(last.text));
    if (continues) joined[joined.length - 1] = { ...last, text: last.text + token.text, end: token.end };
    else joined.push(token);
  }
  return joined;
}

/** Why the PSL formula that starts at the current token cannot be checked, if it cannot. */
export function unsupportedPsl(tokens: TokenStream): string | undefined {
  for (let ahead = 0; ; ahead++) {
    const { kind, text } = tokens.peek(ahead);
    if (kind === "end" || SECTION_KEYWORDS.has(text)) return undefined;
    const isSet = /^(in|union)$/.test(tokens.peek(ahead - 1).text);
    const isRepetition = text === "[" && /^([*+=]|->)$/.test(tokens.peek(ahead + 1).text);
    if ((text === "{" && !isSet) || isRepetition) return "PSL's sequences (SEREs) are not supported";
    const isOperator = text === "@" || text === "abort" || /^[(!]$/.test(tokens.peek(ahead + 1).text);
    if (isOperator && UNSUPPORTED.test(text)) return `PSL's \`${text}\` is not supported`;
  }
}
