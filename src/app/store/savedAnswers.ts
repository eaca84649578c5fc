/**
 * A student's answers as the browser keeps them: one entry each, written at every change. What storage refuses is held
 * for as long as the page lives, and is written as soon as there is room.
 */
import { create } from "zustand";
import type { AnswerPlace, SavedAnswer } from "../../course/courseTypes";
import { askForPersistence } from "./persistence";
import { readStored, storedKeys, writeStored } from "./storage";

const PREFIX = "munu.answer.";

/** It is set anew whenever an answer changes, in this tab or another. `refused` holds texts by key. */
export const useSavedAnswers = create<{ readonly refused: ReadonlyMap<string, string> }>(() => ({
  refused: new Map(),
}));

function keyOf({ title, seed, number, kind, fingerprint }: AnswerPlace): string {
  const parts = [title, seed, number, kind];
  return PREFIX + JSON.stringify(fingerprint === undefined ? parts : [...parts, fingerprint]);
}

/** For what comes from storage or from an archive. */
export function isSavedAnswer(value: unknown): value is SavedAnswer {
  const { title, seed, number, kind, fingerprint = "", text } = (value ?? {}) as Record<string, unknown>;
  const isNumbered = Number.isInteger(number) && (number as number) > 0;
  return isNumbered && [title, seed, kind, fingerprint, text].every((part) => typeof part === "string");
}

function textAt(key: string): string {
  return useSavedAnswers.getState().refused.get(key) ?? readStored(key) ?? "";
}

export function readAnswer(place: AnswerPlace): string {
  return textAt(keyOf(place));
}

/** Writes what it can, and holds the rest. */
function store(texts: ReadonlyMap<string, string>): void {
  const refused = new Map<string, string>();
  for (const [key, text] of texts) {
    const isWritten = writeStored(key, text || null);
    if (!isWritten && text !== "") refused.set(key, text);
  }
  useSavedAnswers.setState({ refused });
}

/** An empty text removes the answer. */
export function saveAnswer(place: AnswerPlace, text: string): void {
  store(new Map([...useSavedAnswers.getState().refused, [keyOf(place), text]]));
  askForPersistence();
}

/** For when there may be room again. */
export function catchUpOnAnswers(): void {
  store(useSavedAnswers.getState().refused);
}

/** An answer that is stored without a fingerprint moves to the first question that asks for it. */
export function claimAnswer(place: AnswerPlace): void {
  const unclaimed = { ...place, fingerprint: undefined };
  const text = readAnswer(unclaimed);
  if (text === "" || readAnswer(place) !== "") return;
  saveAnswer(place, text);
  if (readStored(keyOf(place)) === text) saveAnswer(unclaimed, "");
}

export function hasSavedAnswers(): boolean {
  return useSavedAnswers.getState().refused.size + storedKeys(PREFIX).length > 0;
}

/** To all exercises. A damaged entry is passed over, and left alone. */
export function savedAnswers(): SavedAnswer[] {
  const keys = new Set([...storedKeys(PREFIX), ...useSavedAnswers.getState().refused.keys()]);
  return [...keys].sort().flatMap((key) => {
    try {
      const [title, seed, number, kind, fingerprint] = JSON.parse(key.slice(PREFIX.length)) as unknown[];
      const answer = { title, seed, number, kind, fingerprint, text: textAt(key) };
      return isSavedAnswer(answer) ? [answer] : [];
    } catch {
      return [];
    }
  });
}

/** Fills in the answers that are blank here. Returns how many were left out since this browser has another. */
export function restoreAnswers(answers: readonly SavedAnswer[]): number {
  for (const answer of answers) if (readAnswer(answer) === "") saveAnswer(answer, answer.text);
  return answers.filter((answer) => readAnswer(answer) !== answer.text).length;
}

// A newer answer from another tab replaces one that this tab could not save.
globalThis.addEventListener?.("storage", ({ key }) => {
  store(new Map([...useSavedAnswers.getState().refused].filter(([held]) => held !== key)));
});
