/** A watched run for a caller with no page: each iterate as plain values, which outlive the run. */
import { BudgetExceeded } from "../../../engine/base/budget";
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { TextDocument } from "../../../engine/base/source";
import { loadModel } from "../checking/loading";
import { planRun, queryOf } from "./modelRun";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import { stateTexts } from "../checking/traces";
import type { FiniteOptions } from "../checking/options";

export interface ListedIterate {
  readonly fixpoint: string;
  readonly round: number;
  readonly isLast: boolean;
  readonly count: bigint;
  readonly states: readonly ValueTexts[];
}

export interface Refusal {
  readonly reason: string;
  /** The model or the formula, and what is wrong with it. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

export function* iteratesOf(
  document: TextDocument,
  formula: string,
  maxStates: number,
  options: FiniteOptions,
): Generator<ListedIterate, Refusal | null> {
  const loading = loadModel(document, options);
  if (loading.kind !== "loaded") {
    const reason = loading.kind === "too-large" ? loading.cause.message : "The model has errors.";
    return { reason, text: document.text, diagnostics: loading.diagnostics };
  }
  const { loaded } = loading;
  const { system } = loaded;
  const titles: string[] = [];
  try {
    const query = queryOf(loaded, { kind: "formula", text: formula });
    if (query && "refusal" in query)
      return { reason: query.refusal, text: formula, diagnostics: loaded.readQuery(formula).diagnostics };
    for (const step of planRun(loaded, query, "reachable").steps) {
      if (!step || !("round" in step)) continue;
      if (step.line === "start") titles.push(step.heading.title);
      const { current } = step.sets;
      const isLast = "nest" in step && step.nest === "leave";
      const states = system.states(current, 0n, maxStates).map((state) => stateTexts(system.model, state));
      yield {
        fixpoint: titles[titles.length - 1],
        round: step.round,
        isLast,
        count: system.count(current),
        states,
      };
      if (isLast) titles.pop();
    }
    return null;
  } catch (error) {
    if (error instanceof BudgetExceeded) return { reason: error.message, text: formula, diagnostics: [] };
    throw error;
  }
}
