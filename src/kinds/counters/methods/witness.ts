/** The run that shows why a CTL property fails, and its check, which shares no code with the search. */
import { evaluate } from "../../../engine/arithmetic/evaluate";
import { and, type Formula, not } from "../../../engine/arithmetic/formula";
import { decideByOmega } from "../../../engine/arithmetic/polyhedra/decide";
import type { Budget } from "../../../engine/base/budget";
import { type Steps, unwatched } from "../../../engine/base/steps";
import { lastState, type Segment, type Run } from "../model/execution";
import { type CounterSystem, stateCondition } from "../model/model";
import { predecessors } from "../model/predecessors";
import { replayFault } from "../model/replay";
import { inductionFault } from "./induction";

/** What follows the last state of the run. A `claim` is a subformula, as text. A `set` is null if it has no formula. */
export type Sequel =
  /** These segments lead back to it. */
  | { readonly kind: "loop"; readonly segments: readonly Segment[] }
  /** It lies in a recurrent set: each state of the set meets the claim, and has a successor in the set. */
  | { readonly kind: "recurrent"; readonly claim: string; readonly set: Formula | null }
  /** It has no path of the kind that the claim asks for. Nor has any state of the set, which no step leaves. */
  | { readonly kind: "closed"; readonly claim: string; readonly set: Formula | null };

export interface Witness {
  readonly run: Run;
  /** Left out where the last state speaks for itself. */
  readonly sequel?: Sequel;
}

/** What is wrong with a witness, or null. */
export function* witnessFault(
  system: CounterSystem,
  { run, sequel }: Witness,
  budget: Budget,
): Steps<string | null, undefined> {
  const last = lastState(run);
  const whole = sequel?.kind === "loop" ? { ...run, segments: [...run.segments, ...sequel.segments] } : run;
  const fault = yield* replayFault(system, whole);
  if (fault || !sequel) return fault;
  if (sequel.kind === "loop") {
    const end = lastState(whole);
    const closes = system.variables.every(({ name }) => end.get(name) === last.get(name));
    return closes && sequel.segments.length > 0 ? null : "its loop does not close";
  }
  const { set } = sequel;
  if (!set) return null;
  if (!evaluate(set, last)) return "it does not end in its set";
  if (sequel.kind === "closed") return yield* inductionFault({ ...system, initial: set }, set, budget);
  const stuck = and([stateCondition(system), set, not(yield* predecessors(system, set, budget))]);
  const state = yield* unwatched(decideByOmega(stuck, budget));
  return state && "a state of its set has no successor there";
}
