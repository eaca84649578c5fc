/**
 * What a lab shows, apart from its text: the property, the tab, the step. Each is a small JSON value under a name.
 * The lab keeps the value and tells it here. Links and lessons ask for values, and the lab takes them when it can.
 */
import { type Dispatch, type SetStateAction, useCallback, useEffect, useState } from "react";
import { create } from "zustand";
import type { TextDocument } from "../../engine";
import { useDocuments, visit } from "./documents";

export type Shown = Readonly<Record<string, unknown>>;
type Test = (value: unknown) => boolean;

/** What is on screen now. A value that is as the lab would open it is left out. */
export const useShownValues = create<Shown>(() => ({}));

/**
 * A request outlasts the parts and runs that come and go while a lab loads: each of them is given it. Once taken, it
 * ends at the user's next act, so that it never undoes a choice.
 */
const requests = new Map<string, { readonly value: unknown; isTaken: boolean }>();
const listeners = new Set<(changed: Shown) => void>();

function dropTaken(): void {
  for (const [key, { isTaken }] of requests) if (isTaken) requests.delete(key);
}

for (const act of ["pointerdown", "keydown", "click", "input"])
  globalThis.addEventListener?.(act, dropTaken, true);
useDocuments.subscribe((now, before) => now.activeId !== before.activeId && requests.clear());

/** Opens a text afresh, without saving it. What `shown` leaves out is as the lab would open it. */
export function show(document: TextDocument, shown: Shown = {}): void {
  visit(document);
  for (const [key, value] of Object.entries(shown)) requests.set(key, { value, isTaken: false });
}

/** Changes some of what the open lab shows, and leaves the rest. */
export function changeShown(changed: Shown): void {
  dropTaken();
  for (const [key, value] of Object.entries(changed)) requests.set(key, { value, isTaken: false });
  for (const listener of [...listeners]) listener(changed);
}

/** Tells a value for as long as the component is there. Undefined tells nothing. */
export function useTold(key: string, value: unknown): void {
  useEffect(() => {
    if (value === undefined) return;
    useShownValues.setState({ [key]: value });
    return () => {
      const others = Object.entries(useShownValues.getState()).filter(([other]) => other !== key);
      useShownValues.setState(Object.fromEntries(others), true);
    };
  }, [key, value]);
}

/** Hands `take` what is asked for, and again if `take` changes (so memoise it). It comes from outside: check it. */
export function useAsked(key: string, take: (value: unknown) => void): void {
  useEffect(() => {
    const offer = (): void => {
      const request = requests.get(key);
      if (!request) return;
      request.isTaken = true;
      take(request.value);
    };
    const listener = (changed: Shown): void => (key in changed ? offer() : undefined);
    offer();
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, [key, take]);
}

/**
 * `useState` for a part of what is shown. A value from outside is ignored unless `accepts` passes it: by default, if it
 * is of the kind of `initial`. A record from outside is laid over `initial`.
 */
export function useShown<T>(key: string, initial: T, accepts?: Test): [T, Dispatch<SetStateAction<T>>] {
  const [{ usual, read }] = useState(() => ({
    usual: JSON.stringify(initial),
    read: (value: unknown): T | undefined => {
      if (!(accepts ?? isLike(initial))(value)) return undefined;
      return (isRecord(initial) && isRecord(value) ? { ...initial, ...value } : value) as T;
    },
  }));
  const [value, setValue] = useState(
    () => (requests.has(key) ? read(requests.get(key)?.value) : null) ?? initial,
  );
  useTold(key, JSON.stringify(value) === usual ? undefined : value);
  useAsked(
    key,
    useCallback(
      (asked) =>
        setValue((old) => {
          const next = read(asked);
          return next === undefined || JSON.stringify(next) === JSON.stringify(old) ? old : next;
        }),
      [read],
    ),
  );
  return [value, setValue];
}

export function isRecord(value: unknown): value is Shown {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Of the same kind as `example`, as are the fields that both have. */
export function isLike(example: unknown): Test {
  return (value) => {
    if (example === null || example === undefined) return true;
    if (Array.isArray(example)) return Array.isArray(value);
    if (!isRecord(example)) return typeof value === typeof example;
    return isRecord(value) && Object.keys(value).every((key) => isLike(example[key])(value[key]));
  };
}

/** For the choices of a `Tabs`, or plain values. */
export function isOneOf(choices: readonly (string | { readonly value: string })[]): Test {
  return (value) => choices.some((choice) => value === (typeof choice === "string" ? choice : choice.value));
}

export function isIndex(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

export function isTexts(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}
