/** Checks a document of counters, with the report that a finite model gets. */
import { Budget, DEFAULT_LIMITS } from "../../base/budget";
import type { TextDocument } from "../../base/source";
import { drain, type Steps } from "../../base/steps";
import { IMPASSES, PREDICATE_ABSTRACTION } from "../../checking/abstraction/predicates";
import { NOT_UNIVERSAL } from "../../checking/abstraction/preservation";
import { METHODS } from "../../checking/counters/methods";
import type { CounterProperty } from "../../systems/counters/model";
import type {
  CheckEvent,
  CheckOptions,
  CheckReport,
  Finding,
  PropertyResult,
  PropertySummary,
} from "../reportTypes";
import { compileCounters } from "./languages";
import { DEFAULT_SECONDS, withinBudget } from "./limits";
import { decideCounters, explained } from "./portfolio";
import { Review } from "./review";
import { resultOf, type Wording } from "./wording";

export const METHOD_NAMES: readonly string[] = METHODS.map(({ name }) => name);

export interface CounterOptions
  extends Pick<CheckOptions, "timeoutSeconds" | "maxNodes" | "cegar" | "vacuity">, Wording {
  /** Reads the counters of a FAST file as naturals. */
  readonly naturals?: boolean;
  /** Left out, all take turns. */
  readonly method?: string;
  /** Checks only the properties that pass. */
  readonly only?: (property: CounterProperty) => boolean;
}

export function summaryOf({ kind, claim, text, span }: CounterProperty): PropertySummary {
  return { kind, logic: claim.kind, text, instance: "", span };
}

/** Each that is under way holds the sets of all its methods, so the rest wait. */
const MAX_UNDER_WAY = 64;

function* inTurns(tasks: readonly Steps<void, undefined>[]): Steps<void, undefined> {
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

function budgetFor(options: CounterOptions, listen: (event: CheckEvent) => void): Budget {
  const limits = {
    nodes: options.maxNodes ?? DEFAULT_LIMITS.nodes,
    seconds: options.timeoutSeconds ?? DEFAULT_SECONDS,
  };
  return new Budget(limits, (progress) => listen({ kind: "progress", progress }));
}

/** The properties take turns, so that one without an answer does not use up the time of the others. */
export function* checkingCounters(
  document: TextDocument,
  options: CounterOptions,
  listen: (event: CheckEvent) => void,
  budget = budgetFor(options, listen),
): Steps<CheckReport, undefined> {
  const {
    model,
    diagnostics: read,
    limitReached,
  } = withinBudget(budget, () => compileCounters(document, options.naturals, budget));
  if (!model)
    return { diagnostics: read, properties: [], limitReached, ...(limitReached && { unread: true }) };
  const diagnostics: Finding[] = [...read];
  const properties = model.properties.filter(options.only ?? (() => true));
  listen({ kind: "accepted", properties: properties.map(summaryOf), diagnostics: read });
  const review = new Review(model, options, budget, (finding) => {
    diagnostics.push(finding);
    listen({ kind: "finding", finding });
  });
  budget.enter("the search");
  const methods = METHODS.filter(({ name }) => (options.method ?? name) === name);
  const results: PropertyResult[] = [];
  function* decide(property: CounterProperty): Steps<PropertyResult, undefined> {
    const by = function* (chosen: typeof methods): Steps<PropertyResult, undefined> {
      const decision = yield* decideCounters(property, chosen, budget);
      return resultOf(property, yield* explained(property, decision, budget), options, budget);
    };
    if (!options.cegar) return yield* by(methods);
    const refined = yield* by([PREDICATE_ABSTRACTION]);
    const why = [NOT_UNIVERSAL, IMPASSES.branching].find((obstacle) => refined.reason?.includes(obstacle));
    if (!why) return refined;
    const direct = yield* by(methods);
    return { ...direct, notes: [`Checked directly: ${why}.`, ...direct.notes], refinement: { direct: true } };
  }
  function* settle(property: CounterProperty, index: number): Steps<void, undefined> {
    results[index] = yield* review.ofResult(property, yield* decide(property));
    listen({ kind: "result", property: index, result: results[index] });
  }
  yield* inTurns([review.ofSystem(), ...properties.map(settle)]);
  return {
    diagnostics,
    properties: properties.map((property, index) => ({ ...summaryOf(property), ...results[index] })),
    limitReached:
      results.some(({ verdict }) => verdict === "unknown") && budget.noteNodes(0) > budget.limits.seconds,
  };
}

export function checkCounters(
  document: TextDocument,
  options: CounterOptions = {},
  listen: (event: CheckEvent) => void = () => {},
): CheckReport {
  return drain(checkingCounters(document, options, listen));
}
