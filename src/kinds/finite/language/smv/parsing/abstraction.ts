import { replacement } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";
import { nearestWord } from "../../../../../engine/syntax/spelling";
import type { TokenStream } from "../../../../../engine/syntax/tokenStream";
import { atSection } from "./recovery";
import type { Item, Term } from "./syntax";
import type { TermParser } from "./terms";

/** They are words only at the start of a line of an `ABSTRACTION`, and free as names. */
const WORDS = ["group", "hide", "keep", "predicate", "sign", "parity", "intervals", "map", "approximate"];

/** `group NAME := a, b`, `intervals x : a, b`, `approximate`, or another word and a list. */
export function parseAbstractionLine(tokens: TokenStream, terms: TermParser, section: Token): Item {
  const word = tokens.current;
  if (!WORDS.includes(word.text)) {
    const meant = nearestWord(word.text, WORDS);
    const message = `A line of an abstraction starts with one of ${WORDS.map((each) => `\`${each}\``).join(", ")}.`;
    tokens.reporter.fail("unknown-abstraction", message, word, meant ? replacement(word, meant) : undefined);
  }
  tokens.advance();
  const operands: Term[] = [];
  const name = word.text === "group" ? tokens.expectKind("name", "the group's name") : undefined;
  if (name && !tokens.accept("=") && !tokens.accept(":")) tokens.expect(":=");
  if (word.text === "intervals") {
    operands.push(terms.read());
    tokens.expect(":");
  }
  if (word.text !== "approximate")
    do operands.push(terms.read());
    while (tokens.accept(","));
  const span = tokens.spanFrom(word);
  if (!tokens.accept(";") && !atSection(tokens) && !tokens.atLineStart()) tokens.fail("`,` or `;`");
  return { kind: "abstraction", section, word, name, operands, span };
}
