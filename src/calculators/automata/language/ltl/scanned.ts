/** The tokens of a document, and what they show of the tool that it was written for. */
import type { Reporter } from "../../../../engine/syntax/reporter";
import type { Token } from "../../../../engine/syntax/scanner";
import { CONSTANTS, OVERBAR } from "./lexicon";

export interface Scanned {
  readonly text: string;
  /** The last is the `end` token. */
  readonly tokens: readonly Token[];
  readonly reporter: Reporter;
  /** The tokens between the braces of a word's letters, which are atoms whatever they look like. */
  readonly inWord: ReadonlySet<Token>;
  /** It has `LTLSPEC` or `ltl { }`, so Spot cannot read it. */
  readonly isForeign: boolean;
  /** It has what only Spot would write, such as `GFp`. */
  readonly isSpot: boolean;
}

export function hasForeignStatement(tokens: readonly Token[]): boolean {
  return tokens.some(
    ({ text }, index) =>
      text === "LTLSPEC" ||
      (text === "ltl" && [tokens[index + 1].text, tokens.at(index + 2)?.text].includes("{")),
  );
}

export function wordLetters(tokens: readonly Token[]): Set<Token> {
  const found = new Set<Token>();
  let inside = false;
  tokens.forEach((token, index) => {
    if (token.text === "{") inside = ["word", "loop", "}"].includes(tokens[index - 1]?.text);
    else if (token.text === "}") inside = false;
    else if (inside) found.add(token);
  });
  return found;
}

export function startsLine({ text, tokens }: Scanned, index: number): boolean {
  return index === 0 || /[\r\n]/.test(text.slice(tokens[index - 1].end, tokens[index].start));
}

/** Whether an operand ends just before this token, on its line. */
export function followsOperand(scanned: Scanned, index: number): boolean {
  if (startsLine(scanned, index)) return false;
  const { kind, text } = scanned.tokens[index - 1];
  return (
    (kind === "name" && !/^[FGX]+$/.test(text)) ||
    kind === "number" ||
    text === ")" ||
    OVERBAR.test(text) ||
    CONSTANTS.has(text)
  );
}
