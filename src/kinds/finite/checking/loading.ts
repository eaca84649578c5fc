/** From a document to a `LoadedModel`, or to the reason why there is none. */
import { Budget, BudgetExceeded, DEFAULT_LIMITS, type Progress } from "../../../engine/base/budget";
import { hasErrors, type Diagnostic } from "../../../engine/base/diagnostic";
import type { TextDocument } from "../../../engine/base/source";
import type { FiniteModel } from "../model/model";
import { findCertainFaults, findFaults } from "../symbolic/faults";
import { SymbolicSystem } from "../symbolic/system";
import { abstractionProblems } from "../abstraction/verdicts";
import { type Compiled, compileModel } from "../language/documents";
import { placed, withGivenProperties } from "../language/givenProperties";
import { LoadedModel } from "./loadedModel";
import { orderProblems } from "../language/orderFile";
import { excessOfBits } from "./stateBits";
import type { FiniteOptions } from "./options";

export type Loading = { readonly diagnostics: readonly Diagnostic[] } & (
  | { readonly kind: "loaded"; readonly model: FiniteModel; readonly loaded: LoadedModel }
  | { readonly kind: "rejected" }
  /** The budget ran out before the first property was looked at. With no model, before the text was read. */
  | { readonly kind: "too-large"; readonly model: FiniteModel | null; readonly cause: BudgetExceeded }
);

/** Errors are wanted at once, so a model that already has some gets only a short search for more. */
const NODES_FOR_MORE_FAULTS = 50_000;

function withFaults(
  diagnostics: readonly Diagnostic[],
  remains: FiniteModel | undefined,
  budget: Budget,
): readonly Diagnostic[] {
  if (!remains || excessOfBits(remains)) return diagnostics;
  try {
    const system = new SymbolicSystem(remains, budget, { order: [] });
    const faults = system.bdd.allowing(NODES_FOR_MORE_FAULTS, () => findCertainFaults(system)) ?? [];
    return [...diagnostics, ...faults].sort((a, b) => a.span.start - b.span.start);
  } catch (cause) {
    if (cause instanceof BudgetExceeded) return diagnostics;
    throw cause;
  }
}

export function loadModel(
  document: TextDocument,
  options: FiniteOptions,
  onProgress?: (progress: Progress) => void,
): Loading {
  const limits = {
    nodes: options.maxNodes ?? DEFAULT_LIMITS.nodes,
    seconds: options.timeoutSeconds ?? DEFAULT_LIMITS.seconds,
    variables: options.maxVariables,
  };
  return loadWithin(new Budget(limits, onProgress), document, options);
}

/** Like `loadModel`, on a budget that the caller has made. The limits in `options` do not replace it. */
export function loadWithin(budget: Budget, document: TextDocument, options: FiniteOptions = {}): Loading {
  let compiled: Compiled;
  try {
    compiled = compileModel(document, budget);
    if (options.properties)
      compiled = withGivenProperties(compiled, document.text, options.properties, budget);
  } catch (cause) {
    if (cause instanceof BudgetExceeded) return { kind: "too-large", model: null, cause, diagnostics: [] };
    throw cause;
  }
  const { model, reader, diagnostics } = compiled;
  if (!model) return { kind: "rejected", diagnostics: withFaults(diagnostics, compiled.remains, budget) };
  const excess = excessOfBits(model, options.maxVariables);
  if (excess) return { kind: "rejected", diagnostics: [...diagnostics, excess] };
  try {
    budget.enter("the transition relation");
    const system = new SymbolicSystem(model, budget, { order: options.order });
    budget.enter("the search for errors in values");
    const faults = findFaults(system).map((fault) => placed(model, fault));
    const all = [...diagnostics, ...faults, ...orderProblems(model, options.order ?? [])];
    if (hasErrors(all)) return { kind: "rejected", diagnostics: all };
    budget.enter("the transition relation");
    const loaded = new LoadedModel(system, reader);
    const refusals = options.cegar ? abstractionProblems(loaded).map((each) => placed(model, each)) : [];
    if (refusals.length > 0) return { kind: "rejected", diagnostics: [...all, ...refusals] };
    return { kind: "loaded", model, loaded, diagnostics: all };
  } catch (cause) {
    if (cause instanceof BudgetExceeded) return { kind: "too-large", model, cause, diagnostics };
    throw cause;
  }
}
