/** ¬φ. Each word leads a deterministic and complete automaton to exactly one state, so only the verdicts must change. */
import { listing } from "../../base/listing";
import { complement, type Dfa } from "./dfa";
import type { Building } from "./stepTypes";

const step = listing("number-complement", {
  states: ["for each state"],
  swap: [
    "  accept if it did not",
    () =>
      "Accepting and rejecting states change places. That is enough, since the automaton is deterministic and complete.",
  ],
});

export function* negate(source: Dfa, watched: boolean): Building {
  const result = complement(source);
  if (watched) yield step.swap({ sets: { source, result } });
  return result;
}
