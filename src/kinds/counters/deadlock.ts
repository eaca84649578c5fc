/** Whether a counter system can stop. That it cannot is an invariant like any other, for all the methods to try. */
import type { Formula } from "../../engine/arithmetic/formula";
import type { Budget } from "../../engine/base/budget";
import type { Span } from "../../engine/base/source";
import type { Steps } from "../../engine/base/steps";
import { METHODS } from "./methods/methods";
import { lastState, type Run } from "./model/execution";
import type { CounterSystem } from "./model/model";
import { deadlocks } from "./model/predecessors";
import type { Finding } from "../../engine/runtime/reportTypes";
import { lengthText, stateTexts, traceOf, type Unfolding } from "./runs";
import { sideCheck } from "./sideCheck";
import { decide } from "../../engine/runtime/portfolio";
import { certify } from "./certify";
import { folded } from "./model/replay";

/** A longer state is left to the run that comes with the warning. */
const MAX_STATE_LENGTH = 120;

export type DeadlockSearch =
  | { readonly kind: "none" | "unknown" }
  | { readonly kind: "found"; readonly run: Run; readonly dead: Formula };

export function* searchDeadlock(
  system: CounterSystem,
  span: Span,
  whole: Budget,
): Steps<DeadlockSearch, undefined> {
  const answer = yield* sideCheck(whole, function* (budget): Steps<DeadlockSearch, undefined> {
    const dead = yield* deadlocks(system, budget);
    const claim = { kind: "invariant", bad: dead } as const;
    const property = { kind: "INVAR", text: "no deadlock", span, system, claim } as const;
    const decision = yield* decide({ certify }, METHODS, property, budget);
    if ("reason" in decision) return { kind: "unknown" };
    return decision.found.verdict
      ? { kind: "none" }
      : { kind: "found", run: folded(decision.found.run), dead };
  });
  return answer ?? { kind: "unknown" };
}

/** It stands at the action that leads into the deadlock, if there is one. */
export function deadlockWarning(
  system: CounterSystem,
  run: Run,
  span: Span,
  unfold: Unfolding,
  budget: Budget,
): Finding {
  const values = Object.entries(stateTexts(system, lastState(run)))
    .map((pair) => pair.join(" = "))
    .join(", ");
  const which = values === "" || values.length > MAX_STATE_LENGTH ? "" : ` (${values})`;
  const state =
    run.segments.length === 0 ? "an initial state" : `a state that is reached in ${lengthText(run)}`;
  return {
    severity: "warning",
    code: "deadlock",
    message: `Deadlock: ${state} has no successor${which}. CTL ignores the runs that end there.`,
    span: run.segments.at(-1)?.transitions.at(-1)?.span ?? span,
    trace: traceOf(system, { run }, unfold, budget),
  };
}
