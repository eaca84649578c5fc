import { useMemo } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import type { ObddCatalogue, ObddRefusal, ObddSelection, ObddSource } from "../types";
import type { Pulled } from "../../../app/connection/usePulled";
import type { Question, Remote } from "../../../app/connection/WorkerClient";
import type { ObddSession } from "../obddSession";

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
  /** Why the worker gives no value, if it has said so. */
  readonly refusal: string | null;
}

/** As `useQuestion`, for a question that may be refused. Memoise `question`. */
export function useAnswer<T extends object>(
  ask: Ask,
  question: ((obdd: Remote<ObddSession>) => Promise<T | ObddRefusal | null>) | null,
): Answer<T> {
  const pulled = useQuestion<T | ObddRefusal>(
    useMemo(() => question && (() => ask(({ obdd }) => question(obdd))), [ask, question]),
  );
  const value = pulled.failure ? null : pulled.value;
  if (value && "refusal" in value) return { ...pulled, value: null, refusal: value.refusal };
  return { ...pulled, value, refusal: null };
}
