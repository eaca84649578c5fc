/**
 * ∃x. φ: erasing the track of x leaves an automaton that guesses its digits. The witness may need more digits than the
 * numbers that are kept, so a word must also be accepted if some padding of it is. Without that repair, the automaton
 * would accept only some encodings of a solution, and its complement would be wrong.
 */
import { listing } from "../../base/listing";
import { counted } from "../../base/numbers";
import type { Domain } from "../integerSets";
import { determinise } from "./determinisation";
import type { Dfa } from "./dfa";
import { repairPadding } from "./padding";
import { byDomain } from "./phrases";
import type { Building } from "./stepTypes";

const MAX_STATES_NAMED = 8;

function repairText({ states }: { states: readonly number[] }, domain: Domain): string {
  if (states.length === 0)
    return "An erased number could be longer than the others, but here that gains nothing: the padding needs no repair.";
  const which =
    states.length > MAX_STATES_NAMED
      ? counted(states.length, "state")
      : `state${states.length > 1 ? "s" : ""} ${states.join(", ")}`;
  return domain === "naturals"
    ? `An erased number may be longer than the others. Zeros lead from ${which} to acceptance, so a word may end there too.`
    : `An erased number may be longer than the others. From ${which}, repeating a letter leads to acceptance, so a word may end with it.`;
}

const step = listing("number-projection", {
  erase: [
    "erase the bound variable’s track",
    ({ names }: { names: readonly string[] }) =>
      `The digits of ${names.join(", ")} are erased from every letter. The automaton must now guess them.`,
  ],
  states: ["for each state q"],
  padding: [
    byDomain({ naturals: "  if zeros lead q to acceptance", integers: "  if b, b, … leads q to acceptance" }),
  ],
  repair: [
    byDomain({ naturals: "    then q accepts", integers: "    then a word may end with b" }),
    repairText,
  ],
  determinise: ["determinise"],
});

/** Not yet minimal. */
export function* projection(source: Dfa, names: readonly string[], watched: boolean): Building {
  const { alphabet } = source;
  const levels = names.map((name) => alphabet.levelOf(name));
  const erased = new Uint8Array(alphabet.names.length);
  for (const level of levels) erased[level] = 1;
  if (watched) yield step.erase({ names, sets: { source } });
  const repaired = repairPadding(source, erased);
  yield watched ? step.repair({ states: repaired.changed() }) : undefined;
  return yield* determinise(source, repaired, erased, watched);
}
