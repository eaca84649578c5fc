/** The logic of a formula that comes without the keyword of a section. */
import type { Token } from "../../../../../engine/syntax/scanner";
import type { PropertyKind } from "../../../model/model";
import { isBinderAt } from "../parsing/fixpoints";
import { CTL_PREFIXES, LTL_INFIXES, LTL_PREFIXES, words } from "../parsing/lexicon";

/** Outside PSL these are ordinary names, so they alone do not settle it. */
const PSL_WORDS = words(
  "always never eventually until until_ before before_ forall next_a next_e next_event next_event_a next_event_e",
);

/** CTL is read as CTL*, which has all of its syntax. */
export function guessLogic(tokens: readonly Token[]): PropertyKind {
  if (tokens.some((_, index) => isBinderAt(tokens, index))) return "MU";
  if (tokens.some(({ text }) => CTL_PREFIXES.has(text) || text === "A" || text === "E")) return "CTLSTAR";
  const isLinear = tokens.some(
    ({ text }, index) =>
      LTL_PREFIXES.has(text) ||
      LTL_INFIXES.has(text) ||
      (/^[RW]$/.test(text) && /^[\w(!]/.test(tokens[index + 1].text)),
  );
  return isLinear ? "LTL" : "CTL";
}

/** The sections to try for a whole property, in turn. If none can read it, the errors of the last are the ones to give. */
export function candidateSections(tokens: readonly Token[]): string[] {
  const isDistance = tokens.some(
    ({ text }, at) => (text === "MIN" || text === "MAX") && tokens[at + 1].text === "[",
  );
  if (isDistance) return ["COMPUTE"];
  const logic = guessLogic(tokens);
  const sections = logic === "CTLSTAR" ? ["CTLSPEC", "CTLSTARSPEC"] : [`${logic}SPEC`];
  return tokens.some(({ text }) => PSL_WORDS.has(text)) ? [...sections, "PSLSPEC"] : sections;
}
