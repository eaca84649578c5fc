import { useMemo } from "react";
import type {
  CheckingServices,
  ObddCatalogue,
  ObddRefusal,
  ObddSelection,
  ObddSource,
} from "../../../engine";
import { type Pulled, usePulled } from "../../connection/usePulled";
import { type Listen, outlivingCrash, type Remote, WorkerLost } from "../../connection/WorkerClient";
import { checkingWorker } from "../../connection/workers";

export type Ask = <T>(
  question: (services: Remote<CheckingServices>, listen: Listen) => Promise<T>,
) => Promise<T>;

export interface Pin {
  readonly name: string;
  readonly order: readonly string[];
}

/** What the lab's panes work on. A document makes one, and so does a model. */
export interface Desk {
  readonly ask: Ask;
  readonly catalogue: ObddCatalogue;
  readonly selection: ObddSelection;
  readonly pins: readonly Pin[];
  /** A `preview` is shown but not written down. */
  reorder(order: readonly string[], preview?: boolean): void;
  pin(): void;
  unpin(name: string): void;
}

/** The same object for as long as it says the same, so that nothing is asked twice. */
export function useSelection(
  source: ObddSource,
  order: readonly string[],
  shown: readonly string[],
): ObddSelection {
  const key = JSON.stringify({ order, shown });
  return useMemo(() => ({ source, ...(JSON.parse(key) as Omit<ObddSelection, "source">) }), [source, key]);
}

/** The user's choice of functions, as far as they still exist, or else the source's. */
export function shownOf(
  { functions, shown }: ObddCatalogue,
  chosen: readonly string[] | null,
): readonly string[] {
  const kept = functions.map(({ name }) => name).filter((name) => chosen?.includes(name));
  return kept.length > 0 ? kept : shown;
}

export interface Answer<T> extends Pulled<T> {
  /** Why there is no value, if that is known. */
  readonly refusal: string | null;
}

export function refusalOfFailure(error: unknown): ObddRefusal {
  if (!(error instanceof WorkerLost)) return { refusal: `Munu failed on this. ${String(error)}` };
  return {
    refusal: error.crashed
      ? "The worker crashed twice. This may need more memory than the browser allows."
      : "This was stopped.",
  };
}

/** As `usePulled`, for a question that may be refused or lost. Memoise `question`. */
export function useAnswer<T extends object>(
  ask: Ask,
  question: ((obdd: Remote<CheckingServices>["obdd"]) => Promise<T | ObddRefusal | null>) | null,
): Answer<T> {
  const { value, current } = usePulled<T | ObddRefusal>(
    useMemo(
      () =>
        question && (() => outlivingCrash(() => ask(({ obdd }) => question(obdd))).catch(refusalOfFailure)),
      [ask, question],
    ),
  );
  if (value && "refusal" in value) return { value: null, current, refusal: value.refusal };
  return { value, current, refusal: null };
}

export function stopWorker(): void {
  void checkingWorker.interrupt(({ obdd }) => obdd.cancel());
}
