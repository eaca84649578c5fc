/** No method is believed without its inductive invariant, or its run. */
import { evaluate } from "../../engine/arithmetic/evaluate";
import type { Budget } from "../../engine/base/budget";
import type { Steps } from "../../engine/base/steps";
import type { Certificate } from "../../engine/runtime/kind";
import { automatonProofFault } from "./methods/automatonInduction";
import { proofFault } from "./methods/induction";
import type { Found } from "./methods/method";
import { lastState } from "./model/execution";
import type { CounterProperty } from "./model/model";
import { folded, replayFault } from "./model/replay";

export function* certify(
  { system, claim }: CounterProperty,
  found: Found,
  budget: Budget,
): Steps<Certificate, undefined> {
  if (found.verdict) {
    if (claim.kind !== "invariant") return "unchecked";
    const fault = found.invariant
      ? yield* proofFault(system, found.invariant, claim.bad, budget)
      : found.automaton
        ? yield* automatonProofFault(system, found.automaton, claim.bad)
        : "there is none";
    return fault ? { fault: `its invariant failed the check: ${fault}` } : "certified";
  }
  const run = folded(found.run);
  const isHarmless = claim.kind === "invariant" && !evaluate(claim.bad, lastState(run));
  const fault = isHarmless ? "it does not end in a bad state" : yield* replayFault(system, run);
  if (fault) return { fault: `its run did not replay: ${fault}` };
  // That a run is real does not show that it breaks a formula of CTL. `present.ts` checks the whole witness.
  return claim.kind === "invariant" ? "certified" : "unchecked";
}
