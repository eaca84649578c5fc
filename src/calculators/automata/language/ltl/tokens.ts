/** From the text of a document to tokens that mean one thing, whichever tool it was written for. */
import type { Reporter } from "../../../../engine/syntax/reporter";
import { scan, type Token } from "../../../../engine/syntax/scanner";
import { commentSyntaxes, warnOfComments } from "./comments";
import { joinComparisons } from "./comparisons";
import { isSurelyGlued, separateOperators } from "./gluedOperators";
import { LEXICON } from "./lexicon";
import { hasForeignStatement, wordLetters, type Scanned } from "./scanned";
import { readBitTests, readConnectives, readOperatorsAsAtoms, readOverbars } from "./spotSpellings";

export function scanLtl(text: string, reporter: Reporter, keepComparisons: boolean): readonly Token[] {
  const raw = scan(text, { ...LEXICON, comments: commentSyntaxes(text) }, reporter);
  warnOfComments(text, raw, reporter);
  const inWord = wordLetters(raw.tokens);
  const isForeign = hasForeignStatement(raw.tokens);
  const isSpot = !isForeign && raw.tokens.some((token) => !inWord.has(token) && isSurelyGlued(token));
  let scanned: Scanned = { text, tokens: raw.tokens, reporter, inWord, isForeign, isSpot };
  const passes = [separateOperators, readOverbars, joinComparisons, readConnectives, readOperatorsAsAtoms];
  for (const pass of keepComparisons ? passes : [...passes, readBitTests]) {
    reporter.budget.countWork(scanned.tokens.length);
    scanned = { ...scanned, tokens: pass(scanned) };
  }
  return scanned.tokens;
}
