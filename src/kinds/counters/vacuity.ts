/** Whether a property of counters holds for a reason that its author is unlikely to have meant. */
import { and, type Formula, TRUE } from "../../engine/arithmetic/formula";
import { decideByOmega } from "../../engine/arithmetic/polyhedra/decide";
import type { Budget } from "../../engine/base/budget";
import { type Steps, unwatched } from "../../engine/base/steps";
import { METHODS } from "./methods/methods";
import { type Claim, type CounterProperty, stateCondition } from "./model/model";
import { predecessors, stuttering } from "./model/predecessors";
import type { DeadlockSearch } from "./deadlock";
import { sideCheck } from "./sideCheck";
import { decide } from "../../engine/runtime/portfolio";
import { certify } from "./certify";

export interface Doubt {
  readonly note: string;
  readonly isVacuous: boolean;
  /** Of the warning that goes with it. */
  readonly code?: string;
}

type Doubting = Steps<Doubt | null, undefined>;

const vacuous = (note: string, code?: string): Doubt => ({ note, isVacuous: true, code });

function* startsIn({ system }: CounterProperty, set: Formula, budget: Budget): Steps<boolean, undefined> {
  const question = and([stateCondition(system), system.initial, set]);
  return (yield* unwatched(decideByOmega(question, budget))) !== null;
}

function* verdictOf(property: CounterProperty, whole: Budget): Steps<boolean | "unknown", undefined> {
  const decision = yield* sideCheck(whole, (budget) => decide({ certify }, METHODS, property, budget));
  return decision && "found" in decision ? decision.found.verdict : "unknown";
}

/** That the system cannot start; or, where nobody looks for its deadlocks, that it cannot take a first step. */
export function doubtStart(property: CounterProperty, asksForStep: boolean, whole: Budget): Doubting {
  return sideCheck(whole, function* (budget): Doubting {
    // A script may ask about plain regions, which is a system with no transition.
    if (property.system.transitions.length === 0 && asksForStep) return null;
    if (!(yield* startsIn(property, TRUE, budget)))
      return vacuous("There is no initial state, so this holds whatever it says.", "no-initial-state");
    if (!asksForStep) return null;
    const enabled = yield* predecessors(property.system, TRUE, budget);
    if (yield* startsIn(property, enabled, budget)) return null;
    const note = "Deadlock: no transition can fire in any initial state, so no other state is reached.";
    return vacuous(note, "deadlock");
  });
}

/** That a CTL property would fail if the runs that end counted. */
export function* doubtEndings(property: CounterProperty, deadlock: DeadlockSearch, budget: Budget): Doubting {
  if (deadlock.kind === "none") return null;
  if (deadlock.kind !== "found") {
    const note =
      "CTL ignores the runs that end in a deadlock, and Munu could not tell whether there are any.";
    return { note, isVacuous: false };
  }
  const never: Claim = { kind: "ctl", formula: { kind: "constant", value: false } };
  if ((yield* verdictOf({ ...property, claim: never }, budget)) === true)
    return vacuous("Every run ends in a deadlock, so any CTL property would hold.");
  const system = stuttering(property.system, deadlock.dead);
  const verdict = yield* verdictOf({ ...property, system }, budget);
  if (verdict === true) return null;
  return verdict === false
    ? vacuous(
        "It holds only because CTL ignores the runs that end in a deadlock. If they stay there, it fails.",
      )
    : { note: "CTL ignores the runs that end in a deadlock. It may fail on those.", isVacuous: false };
}

/** That the `p` of AG (p → …) is never true. */
export function* doubtPremise(property: CounterProperty, budget: Budget): Doubting {
  if (property.claim.kind !== "ctl") return null;
  const { formula } = property.claim;
  const body = formula.kind === "A" && formula.operand.kind === "G" ? formula.operand.operand : null;
  if (body?.kind !== "implies" || body.left.kind !== "atom") return null;
  const claim: Claim = { kind: "invariant", bad: body.left.atom };
  if ((yield* verdictOf({ ...property, claim }, budget)) !== true) return null;
  return vacuous(`\`${body.left.text}\` is never true, so what follows it does not matter.`);
}
