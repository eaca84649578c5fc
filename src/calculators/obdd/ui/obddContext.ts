import { useMemo } from "react";
import type { ObddCatalogue, ObddRefusal, ObddSelection, ObddSource } from "../types";
import { type Pulled, usePulled } from "../../../app/connection/usePulled";
import { outlivingCrash, type Question, type Remote } from "../../../app/connection/WorkerClient";
import type { ObddSession } from "../obddSession";
import { failureOf } from "../../../app/connection/failure";

/** Puts a question to the session that has the functions: the lab's own, or a model's. */
export type Ask = <T>(question: Question<{ obdd: ObddSession }, T>) => Promise<T>;

export interface Pin {
  readonly name: string;
  readonly order: readonly string[];
}

/** What the lab's panes work on. A document makes one, and so does a model. */
export interface ObddContext {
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
  return { refusal: failureOf(error).message };
}

/** As `usePulled`, for a question that may be refused or lost. Memoise `question`. */
export function useAnswer<T extends object>(
  ask: Ask,
  question: ((obdd: Remote<ObddSession>) => Promise<T | ObddRefusal | null>) | null,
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
