import type { TokenStream } from "../../../../../engine/syntax/tokenStream";
import { opensSection } from "./lexicon";

export function atSection(tokens: TokenStream): boolean {
  return tokens.atEnd() || opensSection(tokens.current);
}

export function skipSection(tokens: TokenStream): void {
  while (!atSection(tokens)) tokens.advance();
}

/** Moves past the `;` of the statement or case arm that began at token `from` and has an error. */
export function skipStatement(tokens: TokenStream, from: number, isArm = false): void {
  const nestingOf = (text: string): number => (text === "case" ? 1 : text === "esac" ? -1 : 0);
  let depth = 0;
  for (let index = from; index < tokens.position; index++) depth += nestingOf(tokens.tokens[index].text);
  while (!atSection(tokens) && !(isArm && depth <= 0 && tokens.at("esac"))) {
    const { text } = tokens.advance();
    depth += nestingOf(text);
    if (text === ";" && depth <= 0) return;
  }
}
