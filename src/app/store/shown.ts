/**
 * What a lab shows, apart from its text: the property, the tab, the step. Each is a small JSON value under a name.
 * The lab keeps the value and tells it here. Links and lessons ask for values, and the lab takes them when it can.
 * Choices are also kept for each document, and a view opens with them unless something else is asked for.
 */
import {
  type Dispatch,
  type SetStateAction,
  useCallback,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from "react";
import { create } from "zustand";
import type { TextDocument } from "../../engine";
import { activeDocument, keptStateOf, useDocuments, visit } from "./documents";
import { isLike, isRecord, type Shown, type Test } from "./jsonValues";
import type { KeptPart } from "./keptState";

export * from "./jsonValues";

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

/** What a view should open with: what is asked for, or else what is kept. It comes from outside: check it. */
export function openingValue(key: string, part: KeptPart = "view"): unknown {
  return requests.has(key) ? requests.get(key)?.value : keptStateOf(activeDocument().id).values[part][key];
}

/** Keeps a value with the document. Undefined keeps nothing. With no `part`, it leaves what is kept alone. */
export function useKeeping(key: string, value: unknown, part: KeptPart | null): void {
  const [kept] = useState(() => keptStateOf(activeDocument().id));
  useEffect(() => {
    if (part) kept.set(part, key, value);
  }, [kept, part, key, value]);
}

/** For a choice that is held elsewhere than in `useShown`: it is told, asked for and kept. Memoise `take`. */
export function useShownChoice(key: string, value: unknown, take: (value: unknown) => void): void {
  const [kept] = useState(() => keptStateOf(activeDocument().id));
  const restore = useEffectEvent(() => {
    if (!requests.has(key) && key in kept.values.view) take(kept.values.view[key]);
  });
  useEffect(() => restore(), []);
  // The value of the first render is from before `take`, and so is no choice.
  const last = useRef(value);
  useEffect(() => {
    if (value !== last.current) kept.set("view", key, value);
    last.current = value;
  }, [kept, key, value]);
  useTold(key, value);
  useAsked(key, take);
}

/** For after a fault, which a kept value may have caused, and would cause again at every reload. */
export function forgetView(): void {
  const kept = keptStateOf(activeDocument().id);
  kept.replace({ ...kept.values, view: {} });
}

type State<T> = [T, Dispatch<SetStateAction<T>>];

/**
 * `useState` for a choice in a view. It outlasts the component, the open document and the page. A value from outside is
 * ignored unless `accepts` passes it: by default, if it is of the kind of `initial`. A record is laid over `initial`.
 */
export function useShown<T>(key: string, initial: T, accepts?: Test): State<T> {
  return useShownIn("view", key, initial, accepts);
}

/** As `useShown`, for a choice that changes a verdict. */
export function useSetting<T>(key: string, initial: T, accepts?: Test): State<T> {
  return useShownIn("settings", key, initial, accepts);
}

/** As `useShown`, for a place in one run, trace or game. It means nothing in another, so it is not kept. */
export function useShownPlace<T>(key: string, initial: T, accepts?: Test): State<T> {
  return useShownIn(null, key, initial, accepts);
}

function useShownIn<T>(part: KeptPart | null, key: string, initial: T, accepts?: Test): State<T> {
  const [{ usual, read }] = useState(() => ({
    usual: JSON.stringify(initial),
    read: (value: unknown): T | undefined => {
      if (!(accepts ?? isLike(initial))(value)) return undefined;
      return (isRecord(initial) && isRecord(value) ? { ...initial, ...value } : value) as T;
    },
  }));
  const [value, setValue] = useState(() => {
    const opening = part ? openingValue(key, part) : requests.get(key)?.value;
    return (opening === undefined ? null : read(opening)) ?? initial;
  });
  const unusual = JSON.stringify(value) === usual ? undefined : value;
  useTold(key, unusual);
  useKeeping(key, unusual, part);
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
