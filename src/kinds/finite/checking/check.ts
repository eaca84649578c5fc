/** A whole check: every property of a model, its health, and its count of states. */
import { BudgetExceeded } from "../../../engine/base/budget";
import type { Profile } from "../../../engine/base/profile";
import type { TextDocument } from "../../../engine/base/source";
import { drain, type Steps } from "../../../engine/base/steps";
import { sentence } from "../../../engine/base/wording";
import type { Property } from "../model/model";
import { decideByRefinement, examineHealthByRefinement } from "../abstraction/verdicts";
import { rowProblems, withRows } from "../explaining/shownRows";
import { placed } from "../language/givenProperties";
import { withCertainty } from "./certainty";
import { examineHealth } from "./health";
import type { LoadedModel } from "./loadedModel";
import { type Loading, loadModel } from "./loading";
import type { CheckEvent, CheckReport, Finding, PropertyResult } from "../../../engine/runtime/reportTypes";
import { ReplayFailure } from "./traces";
import { reviewVerdicts } from "../vacuity/review";
import { decide, unknown } from "./verdicts";
import type { FiniteOptions } from "./options";
import type { PropertySummary } from "../../../engine/runtime/reportTypes";

const ADVICE = {
  nodes: "Try smaller ranges, fewer instances, or another variable order.",
  seconds: "Allow more time, or try a smaller instance of the model.",
  work: "Allow more work, or try a smaller instance of the model.",
  variables: "Try fewer variables, or a formula with fewer temporal operators.",
} as const;

/** Checks a document from start to end, unwatched. */
export function check(
  document: TextDocument,
  options: FiniteOptions = {},
  listen: (event: CheckEvent) => void = () => undefined,
): CheckReport {
  const loading = loadModel(document, options, (progress) => listen({ kind: "progress", progress }));
  return drain(checkLoaded(loading, options, listen));
}

export function* checkLoaded(
  loading: Loading,
  options: FiniteOptions,
  listen: (event: CheckEvent) => void,
): Steps<CheckReport, unknown> {
  const { diagnostics } = loading;
  if (loading.kind === "rejected") return { diagnostics, properties: [], limitReached: false };
  if (loading.kind === "too-large" && !loading.model) {
    const finding = limitReached(`The file was not read to its end. ${adviceOn(loading.cause)}`);
    listen({ kind: "finding", finding });
    return { diagnostics: [finding], properties: [], limitReached: true, unread: true };
  }
  const properties = loading.model?.properties ?? [];
  const attempts = new Attempts(loading);
  const { show, cegar } = options;
  const [decideOne, examine] = cegar
    ? [decideByRefinement, examineHealthByRefinement]
    : [decide, examineHealth];
  const results: PropertyResult[] = [];
  // Invariants go first: one that fails needs only part of the search that all the others wait for.
  const isInvariant = (index: number): number => Number(properties[index].query.kind === "invariant");
  for (const index of [...properties.keys()].sort((a, b) => isInvariant(b) - isInvariant(a))) {
    const property = properties[index];
    const result = yield* attempts.make(function* (loaded) {
      return withCertainty(loaded.system, property, yield* decideOne(loaded, property, options));
    }, unknown);
    results[index] = result;
    if (show)
      results[index] = yield* attempts.make(
        (loaded) => withRows(loaded, result, show),
        () => result,
      );
    listen({ kind: "result", property: index, result: results[index] });
  }

  const findings = yield* attempts.make(examine, (reason) => [
    limitReached(`The model was not searched for deadlocks. ${reason}`),
  ]);
  if (show)
    findings.push(
      ...(yield* attempts.make(
        (loaded) => rowProblems(loaded, show),
        () => [],
      )),
    );
  for (const finding of findings) listen({ kind: "finding", finding });
  const reachable = options.countReachable
    ? yield* attempts.make(countReachable, () => undefined)
    : undefined;
  if (loading.kind === "loaded") {
    // The search for vacuity needs the reachable states, which refinement is there to do without.
    const vacuity = options.vacuity ?? (cegar && !loading.loaded.explored ? "off" : undefined);
    const review = yield* reviewVerdicts(loading.loaded, results, findings, { ...options, vacuity });
    for (const [property, result] of review.results)
      listen({ kind: "result", property, result: (results[property] = result) });
    const remarks = review.findings.map((finding) => placed(loading.model, finding));
    for (const finding of remarks) listen({ kind: "finding", finding });
    findings.push(...remarks);
  }
  return {
    diagnostics: [...diagnostics, ...findings],
    properties: properties.map((property, index) => ({ ...summaryOf(property), ...results[index] })),
    reachable,
    limitReached: attempts.limitReached,
    profile: options.profile && loading.kind === "loaded" ? finalProfile(loading.loaded.system) : undefined,
  };
}

/** Runs the parts of a check so that one that runs out of budget does not take the others with it. */
class Attempts {
  limitReached = false;
  /** A failure that every later part would only repeat. */
  private fatal: BudgetExceeded | null = null;

  constructor(private readonly loading: Exclude<Loading, { kind: "rejected" }>) {}

  *make<Result>(
    part: (loaded: LoadedModel) => Steps<Result, unknown>,
    otherwise: (reason: string) => Result,
  ): Steps<Result, unknown> {
    if (this.loading.kind === "too-large") return otherwise(this.explain(this.loading.cause));
    if (this.fatal) return otherwise(this.explain(this.fatal));
    const { loaded } = this.loading;
    const { space } = loaded.system;
    const mark = space.mark();
    try {
      return yield* part(loaded);
    } catch (error) {
      if (error instanceof ReplayFailure) return otherwise(error.message);
      if (!(error instanceof BudgetExceeded)) throw error;
      if (error.resource === "seconds" || error.resource === "work" || !loaded.explored) this.fatal = error;
      return otherwise(this.explain(error));
    } finally {
      space.release(mark);
    }
  }

  private explain(cause: BudgetExceeded): string {
    this.limitReached = true;
    return adviceOn(cause);
  }
}

function adviceOn({ message, resource }: BudgetExceeded): string {
  return `${sentence(message)} ${ADVICE[resource]}`;
}

function finalProfile({ budget, bdd }: LoadedModel["system"]): Profile {
  budget.noteNodes(bdd.liveNodes);
  return budget.profile;
}

function* countReachable(loaded: LoadedModel): Steps<string | undefined, unknown> {
  return String(loaded.system.count((yield* loaded.explore()).all));
}

function limitReached(message: string): Finding {
  return { severity: "warning", code: "limit-reached", message, span: { start: 0, end: 0 } };
}

export function summaryOf({ kind, query, name, text, instance, span, given }: Property): PropertySummary {
  return { kind, logic: query.kind, name, text, instance, span: given ? { start: 0, end: 0 } : span };
}
