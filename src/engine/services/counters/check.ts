/** Checks a document of counters, with the report that a finite model gets. */
import { Budget, BudgetExceeded, DEFAULT_LIMITS } from "../../base/budget";
import type { Diagnostic } from "../../base/diagnostic";
import type { TextDocument } from "../../base/source";
import { drain, type Steps, unwatched } from "../../base/steps";
import { IMPASSES, PREDICATE_ABSTRACTION } from "../../checking/abstraction/predicates";
import { NOT_UNIVERSAL } from "../../checking/abstraction/preservation";
import { METHODS } from "../../checking/counters/methods";
import { decideByOmega } from "../../arithmetic/polyhedra/decide";
import { and } from "../../arithmetic/formula";
import { type CounterProperty, stateCondition } from "../../systems/counters/model";
import type { CheckEvent, CheckOptions, CheckReport, PropertyResult, PropertySummary } from "../reportTypes";
import { compileCounters } from "./languages";
import { decideCounters } from "./portfolio";
import { resultOf, type Wording } from "./wording";

/** The question is undecidable, so there always is a limit. */
const DEFAULT_SECONDS = 60;

export const METHOD_NAMES: readonly string[] = METHODS.map(({ name }) => name);

export interface CounterOptions extends Pick<CheckOptions, "timeoutSeconds" | "maxNodes" | "cegar">, Wording {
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

function* emptinessWarning(
  { system, span }: CounterProperty,
  budget: Budget,
): Steps<Diagnostic | null, undefined> {
  try {
    if (yield* unwatched(decideByOmega(and([stateCondition(system), system.initial]), budget))) return null;
  } catch (error) {
    if (error instanceof BudgetExceeded) return null;
    throw error;
  }
  return {
    severity: "warning",
    code: "no-initial-state",
    message: "There is no initial state, so this holds whatever it says.",
    span,
  };
}

/** The properties take turns, so that one without an answer does not use up the time of the others. */
export function* checkingCounters(
  document: TextDocument,
  options: CounterOptions,
  listen: (event: CheckEvent) => void,
): Steps<CheckReport, undefined> {
  const { model, diagnostics: read } = compileCounters(document, options.naturals);
  if (!model) return { diagnostics: read, properties: [], limitReached: false };
  const diagnostics = [...read];
  const properties = model.properties.filter(options.only ?? (() => true));
  listen({ kind: "accepted", properties: properties.map(summaryOf), diagnostics: read });
  const limits = {
    nodes: options.maxNodes ?? DEFAULT_LIMITS.nodes,
    seconds: options.timeoutSeconds ?? DEFAULT_SECONDS,
  };
  const budget = new Budget(limits, (progress) => listen({ kind: "progress", progress }));
  budget.enter("the search");
  const methods = METHODS.filter(({ name }) => (options.method ?? name) === name);
  const results: PropertyResult[] = [];
  function* decide(property: CounterProperty): Steps<PropertyResult, undefined> {
    const by = function* (chosen: typeof methods): Steps<PropertyResult, undefined> {
      return resultOf(property, yield* decideCounters(property, chosen, budget), options);
    };
    if (!options.cegar) return yield* by(methods);
    const refined = yield* by([PREDICATE_ABSTRACTION]);
    const why = [NOT_UNIVERSAL, IMPASSES.branching].find((obstacle) => refined.reason?.includes(obstacle));
    if (!why) return refined;
    const direct = yield* by(methods);
    return { ...direct, notes: [`Checked directly: ${why}.`, ...direct.notes], refinement: { direct: true } };
  }
  function* settle(property: CounterProperty, index: number): Steps<void, undefined> {
    const result = yield* decide(property);
    const finding =
      result.verdict === true && property.system.transitions.length > 0
        ? yield* emptinessWarning(property, budget)
        : null;
    if (finding && diagnostics.push(finding)) listen({ kind: "finding", finding });
    results[index] = finding ? { ...result, vacuous: true } : result;
    listen({ kind: "result", property: index, result: results[index] });
  }
  const running = new Set(properties.map(settle));
  while (running.size > 0)
    for (const steps of running) {
      if (steps.next().done) running.delete(steps);
      yield;
    }
  return {
    diagnostics,
    properties: properties.map((property, index) => ({ ...summaryOf(property), ...results[index] })),
    limitReached:
      results.some(({ verdict }) => verdict === "unknown") && budget.noteNodes(0) > limits.seconds,
  };
}

export function checkCounters(
  document: TextDocument,
  options: CounterOptions = {},
  listen: (event: CheckEvent) => void = () => {},
): CheckReport {
  return drain(checkingCounters(document, options, listen));
}
