import { groupDigits } from "../../../engine/base/numbers";
import type { Bdd } from "../../../engine/bdd/manager";
import type { SymbolicSystem } from "../symbolic/system";
import { Witness } from "../symbolic/witness";

const MAX_DESCRIPTION_LETTERS = 120;

/** Why a formula and its negation can both be false: each holds in some initial states only. */
export function initialStateNotes(system: SymbolicSystem, judged: Bdd, violating: Bdd): string[] {
  const { bdd, layout } = system;
  const satisfying = bdd.difference(judged, violating);
  if (system.space.isEmpty(satisfying)) return [];
  const share = `${groupDigits(system.count(satisfying))} of ${groupDigits(system.count(judged))}`;
  const notes = [`Holds in ${share} initial states, and must hold in all.`];
  // Only the values that tell these initial states from the others are named.
  const [holds, fails] = [satisfying, violating].map((states) =>
    Witness.of(layout, states)?.explain(bdd.implies(judged, states)),
  );
  if (holds && fails && holds.length + fails.length <= 2 * MAX_DESCRIPTION_LETTERS) {
    notes.push(`It holds from a start with ${holds}, and fails from one with ${fails}.`);
  }
  return notes;
}
