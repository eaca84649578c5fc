/** A property of a Kripke structure that stands alone, spelt as a line of its file would be. */
import type { Token } from "../../../../engine/syntax/scanner";
import type { Context } from "../smv/context";
import { PROPERTY_KINDS } from "../smv/parsing/formulas";
import type { Spelling } from "../smv/reader";
import { asSmvTokens, roleInFormula } from "./formulas";
import { HEADINGS } from "./lexicon";
import { scanKripke } from "./parse";
import type { Structure } from "./structure";

export function spellingOf(structure: Structure): Spelling {
  return {
    scan(text, reporter, start) {
      const scanned = scanKripke(text, reporter, start);
      return { ...scanned, tokens: withSection(structure, scanned.tokens) };
    },
    judgeNumbers: refuseNumbers,
  };
}

/** SMV would read 0 and 1 as truth values, but here they are more likely meant as states. */
export function refuseNumbers({ oldBooleans, reporter }: Context): void {
  const message = "A number is no formula. Write `true` or `false`, or give the state a label.";
  for (const { span } of oldBooleans.diagnostics()) reporter.error("number-in-formula", message, span);
}

/** SMV's tokens, with a heading such as `ctl*:` turned into the keyword of its section. */
function withSection(structure: Structure, tokens: readonly Token[]): Token[] {
  const [first] = tokens;
  const section = HEADINGS.get(first.text.toLowerCase()) ?? "";
  // In `mu Z . p | EX Z`, the first word is the formula's own.
  const isBinder = section === "MUSPEC" && tokens.at(2)?.text === ".";
  if (!PROPERTY_KINDS.has(section) || isBinder || roleInFormula(structure, first.text))
    return asSmvTokens(structure, tokens);
  const isStarred = section === "SPEC" && tokens[1].text === "*";
  const rest = tokens.slice(isStarred ? 2 : 1);
  const formula = rest[0].text === ":" || rest[0].text === "=" ? rest.slice(1) : rest;
  return [
    { ...first, kind: "keyword", text: isStarred ? "CTLSTARSPEC" : section },
    ...asSmvTokens(structure, formula),
  ];
}
