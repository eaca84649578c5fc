/** Lets a kind's methods take turns on a property, and believes none of them without the kind's certifier. */
import { type Budget, BudgetExceeded, durationLimitText } from "../base/budget";
import { asSteps, type MaybeSteps, type Steps, unwatched } from "../base/steps";
import { sentence } from "../base/wording";
import type { Certificate, Checking, SystemKind } from "./kind";
import {
  type Answer,
  type Method,
  methodName,
  type MethodStep,
  type MethodSummary,
  type Searching,
  type Unknown,
} from "./method";
import { race, Unsuited } from "./race";
import {
  type CheckOptions,
  type CheckReport,
  type Finding,
  type PropertyResult,
  type PropertySummary,
  summaryOf,
} from "./reportTypes";

const MAX_OBSTACLES = 3;
/** Each property that is under way holds the sets of all its methods, so the rest wait. */
const MAX_UNDER_WAY = 64;

export interface Certified<Found> {
  readonly found: Found;
  /** Whether code apart from the search has rechecked its evidence. */
  readonly certified: boolean;
}

export type Decision<Found> = (Certified<Found> & { readonly method: MethodSummary }) | Undecided;

export interface Undecided {
  /** In sentences, method by method. */
  readonly reason: string;
  /** What those methods said that gave up by themselves. */
  readonly refusals: readonly Unknown[];
}

interface Certifier<Property, Found> {
  certify?(property: Property, found: Found, budget: Budget): MaybeSteps<Certificate>;
}

/** One method, from its search to the check of what it found. */
export function* certifiedSearch<Property, Found extends Answer, Own extends MethodStep>(
  { certify }: Certifier<Property, Found>,
  method: Method<Property, Found, Own>,
  property: Property,
  budget: Budget,
): Searching<Certified<Found> | Unknown, Own> {
  const found = yield* method.search(property, budget);
  if (found.verdict === "unknown") return found;
  const certificate = certify ? yield* unwatched(asSteps(certify(property, found, budget))) : "unchecked";
  if (typeof certificate === "object") return { verdict: "unknown", because: certificate.fault };
  return { found, certified: certificate === "certified" };
}

/** Where time or work ran out, it says nothing of the phase, so that all the methods share one sentence. */
function failureText(cause: Error): string {
  return cause instanceof BudgetExceeded && (cause.resource === "seconds" || cause.resource === "work")
    ? `no answer within ${durationLimitText(cause.resource, cause.limit)}`
    : cause.message;
}

export function* decide<Property, Found extends Answer>(
  certifier: Certifier<Property, Found>,
  methods: readonly Method<Property, Found>[],
  property: Property,
  budget: Budget,
): Steps<Decision<Found>, undefined> {
  const obstacles = new Set<string>();
  const refusals: Unknown[] = [];
  function* attempt(method: Method<Property, Found>, turns: Budget): Steps<Certified<Found>, undefined> {
    turns.enter("the search");
    turns.tick();
    const steps = certifiedSearch(certifier, method, property, turns);
    let next = steps.next();
    for (; !next.done; next = steps.next()) {
      if (next.value?.obstacle) obstacles.add(next.value.obstacle);
      yield;
    }
    if ("found" in next.value) return next.value;
    refusals.push(next.value);
    throw new Unsuited(next.value.because);
  }
  const entrants = methods.map((method) => ({
    name: method,
    share: method.share ?? 1,
    handicap: 0,
    start: (turns: Budget) => attempt(method, turns),
  }));
  const result = yield* race(entrants, budget);
  if ("name" in result) return { ...result.answer, method: result.name };
  const byCause = new Map<string, string[]>();
  for (const { name, cause } of result.failures) {
    const text = failureText(cause);
    byCause.set(text, [...(byCause.get(text) ?? []), methodName(name)]);
  }
  const causes = Array.from(byCause, ([text, names]) => sentence(`${names.sort().join(", ")}: ${text}`));
  return { reason: [...causes.reverse(), ...[...obstacles].slice(0, MAX_OBSTACLES)].join(" "), refusals };
}

/** A decision as the report has it. */
export function* resultOf<
  Property extends PropertySummary,
  Found extends Answer,
  Options extends CheckOptions,
>(
  { present }: Pick<SystemKind<never, Property, Found, never, Options>, "present">,
  property: Property,
  decision: Decision<Found>,
  { options, budget }: Pick<Checking<unknown, Options>, "options" | "budget">,
): Steps<PropertyResult, unknown> {
  if ("reason" in decision) return { verdict: "unknown", reason: decision.reason, notes: [], vacuous: false };
  const { found, certified, method } = decision;
  const { verdict, exact, because } = found;
  const { notes = [], ...evidence } = yield* asSteps(present(property, found, options, budget));
  if (evidence.verdict === "unknown") return { ...evidence, verdict: "unknown", notes, vacuous: false };
  const how = `${verdict === true ? "Proved" : verdict === false ? "Found" : "Computed"} by ${methodName(method)}`;
  const note = because ? `${how}: ${because}.` : `${how}.`;
  return {
    verdict,
    exact,
    certified,
    vacuous: false,
    decidedBy: method.name,
    ...evidence,
    notes: [note, ...notes],
  };
}

/** The methods that a check may use. */
export function chosenMethods<Chosen extends MethodSummary>(
  methods: readonly Chosen[],
  { method }: CheckOptions,
): readonly Chosen[] {
  return methods.filter(({ name }) => (method ?? name) === name);
}

function* inTurns(tasks: readonly Steps<void, unknown>[]): Steps<void, undefined> {
  const running = new Set(tasks.slice(0, MAX_UNDER_WAY));
  let next = running.size;
  while (running.size > 0)
    for (const steps of [...running]) {
      if (steps.next().done) {
        running.delete(steps);
        if (next < tasks.length) running.add(tasks[next++]);
      }
      yield;
    }
}

/**
 * Settles the properties in turns, so that one without an answer does not use up the budget of the others. `beside` is
 * other work that takes turns with them. Both may `tell` of a finding.
 */
export function* checkInTurns<Property extends PropertySummary>(
  { diagnostics: read, budget, listen }: Checking<unknown>,
  properties: readonly Property[],
  plan: (tell: (finding: Finding) => void) => {
    settle(property: Property): Steps<PropertyResult, unknown>;
    readonly beside?: Steps<void, unknown>;
  },
): Steps<CheckReport, undefined> {
  const diagnostics: Finding[] = [...read];
  const { settle, beside } = plan((finding) => {
    diagnostics.push(finding);
    listen({ kind: "finding", finding });
  });
  const results: PropertyResult[] = [];
  function* settled(property: Property, index: number): Steps<void, unknown> {
    results[index] = yield* settle(property);
    listen({ kind: "result", property: index, result: results[index] });
  }
  budget.enter("the search");
  yield* inTurns([...(beside ? [beside] : []), ...properties.map(settled)]);
  return {
    diagnostics,
    properties: properties.map((property, index) => ({ ...summaryOf(property), ...results[index] })),
    limitReached: budget.isSpent && results.some(({ verdict }) => verdict === "unknown"),
  };
}

/** The check of a kind that has none of its own. */
export function* checkByPortfolio(
  kind: SystemKind,
  checking: Checking<unknown>,
): Steps<CheckReport, unknown> {
  const { model, options, budget } = checking;
  const methods = chosenMethods(kind.methods, options);
  const report = yield* checkInTurns(checking, kind.properties(model), () => ({
    *settle(property) {
      return yield* resultOf(kind, property, yield* decide(kind, methods, property, budget), checking);
    },
  }));
  if (!options.countReachable || !kind.countStates) return report;
  try {
    budget.enter("the reachable states");
    return { ...report, reachable: String(yield* asSteps(kind.countStates(model, budget))) };
  } catch (error) {
    if (error instanceof BudgetExceeded) return { ...report, limitReached: true };
    throw error;
  }
}
