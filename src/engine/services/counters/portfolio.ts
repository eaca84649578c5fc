/** Lets methods take turns on a property, and believes none of them without its invariant or its run. */
import { evaluate } from "../../arithmetic/evaluate";
import { type Budget, BudgetExceeded } from "../../base/budget";
import type { Steps } from "../../base/steps";
import { sentence } from "../../base/wording";
import { automatonProofFault } from "../../checking/counters/automatonInduction";
import { proofFault } from "../../checking/counters/induction";
import type { Method, Outcome, Searching } from "../../checking/counters/method";
import { witnessFault } from "../../checking/counters/witness";
import { lastState } from "../../systems/counters/execution";
import type { CounterProperty } from "../../systems/counters/model";
import { folded, replayFault } from "../../systems/counters/replay";
import { Unsuited } from "../arithmetic/circuits";
import { race, timeUp } from "../arithmetic/portfolio";

export interface Decision {
  readonly outcome: Outcome;
  /** Null if the outcome is unknown. */
  readonly method: Method | null;
}

/** The outcome with its run folded, or "unknown" if it does not stand up. */
export function* certified(
  { system, claim }: CounterProperty,
  outcome: Outcome,
  budget: Budget,
): Steps<Outcome, undefined> {
  if (outcome.kind === "safe" && claim.kind === "invariant") {
    const fault = outcome.invariant
      ? yield* proofFault(system, outcome.invariant, claim.bad, budget)
      : outcome.automaton
        ? yield* automatonProofFault(system, outcome.automaton, claim.bad)
        : "there is none";
    return fault ? { kind: "unknown", because: `its invariant failed the check: ${fault}` } : outcome;
  }
  if (outcome.kind !== "unsafe") return outcome;
  const run = folded(outcome.run);
  const isHarmless = claim.kind === "invariant" && !evaluate(claim.bad, lastState(run));
  const fault = isHarmless ? "it does not end in a bad state" : yield* replayFault(system, run);
  return fault ? { kind: "unknown", because: `its run did not replay: ${fault}` } : { ...outcome, run };
}

/** The decision, with the run that shows why a CTL property fails. The verdict stands if there is no time for that. */
export function* explained(
  { system }: CounterProperty,
  decision: Decision,
  budget: Budget,
): Steps<Decision, undefined> {
  const { outcome } = decision;
  if (outcome.kind !== "unsafe" || !outcome.explain) return decision;
  try {
    const { run, sequel } = yield* outcome.explain();
    const witness = { run: folded(run), sequel };
    const fault = yield* witnessFault(system, witness, budget);
    return fault
      ? { outcome: { kind: "unknown", because: `Its run did not replay: ${fault}.` }, method: null }
      : { ...decision, outcome: { kind: "unsafe", because: outcome.because, ...witness } };
  } catch (error) {
    if (error instanceof BudgetExceeded) return decision;
    throw error;
  }
}

/** The title, as it stands within a sentence. */
export function methodName({ title }: Method): string {
  return title.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
}

/** One method, from its search to the check of what it found. */
export function* certifiedSearch(method: Method, property: CounterProperty, budget: Budget): Searching {
  return yield* certified(property, yield* method.search(property, budget), budget);
}

export function* decideCounters(
  property: CounterProperty,
  methods: readonly Method[],
  budget: Budget,
): Steps<Decision, undefined> {
  const late = timeUp(budget);
  if (late) return { outcome: { kind: "unknown", because: sentence(late.message) }, method: null };
  const obstacles = new Set<string>();
  function* attempt(method: Method, turns: Budget): Steps<Outcome, undefined> {
    turns.enter("the search");
    const steps = certifiedSearch(method, property, turns);
    for (;;) {
      // Once the time is up, no method may begin another stretch of work.
      turns.tick();
      const next = steps.next();
      if (next.done && next.value.kind === "unknown") throw new Unsuited(next.value.because);
      if (next.done) return next.value;
      if (next.value?.isObstacle && next.value.remark) obstacles.add(next.value.remark);
      yield;
    }
  }
  const entrants = methods.map((method) => ({
    name: method,
    share: method.share ?? 1,
    handicap: 0,
    decide: (_: null, turns: Budget) => attempt(method, turns),
  }));
  const result = yield* race(entrants, null, budget);
  if ("name" in result) return { outcome: result.model, method: result.name };
  const byCause = new Map<string, string[]>();
  for (const { name, cause } of result.failures) {
    const isLate = cause instanceof BudgetExceeded && cause.resource === "seconds";
    const text = isLate ? `no answer within the time limit of ${cause.limit} s` : cause.message;
    byCause.set(text, [...(byCause.get(text) ?? []), methodName(name)]);
  }
  const causes = Array.from(byCause, ([text, names]) =>
    sentence(`${names.sort().join(", ")}: ${text}`),
  ).reverse();
  return {
    outcome: { kind: "unknown", because: [...causes, ...[...obstacles].slice(0, 3)].join(" ") },
    method: null,
  };
}
