/** How far the reader has come in each lesson and exercise. All tabs share it, and it outlasts them. */
import type { TextDocument } from "../../engine";
import { isIndex, isRecord, isTexts } from "./shown";
import { isFigure } from "./stage";
import { readStored, writeStored } from "./storage";

export interface Progress {
  /** The page or the question, from 0. */
  readonly page: number;
  /** By what was asked, so that a lesson may gain or lose pages. */
  readonly predictions: Readonly<Partial<Record<string, readonly string[]>>>;
  readonly isFinished: boolean;
  /** The name that decided the variant of an exercise. */
  readonly student: string;
}

const PROGRESS_VERSION = 1;

/** What is not in storage: it was refused, a newer Munu's entry is there, or this page is a figure. */
const held = new Map<string, Progress>();

export function isExercise({ name }: TextDocument): boolean {
  return /\.exercise$/i.test(name);
}

export function titleOf({ name, text }: TextDocument): string {
  return /^[ \t]*#(?!#)(.+)/m.exec(text)?.[1].trim() || name;
}

/** By title, since a file that is downloaded twice has two names. */
function keyOf(source: TextDocument): string {
  return `munu.progress.${isExercise(source) ? "exercise" : "lesson"}.${titleOf(source)}`;
}

function entryAt(key: string): Readonly<Record<string, unknown>> {
  try {
    const entry: unknown = JSON.parse(readStored(key) ?? "");
    return isRecord(entry) ? entry : {};
  } catch {
    return {};
  }
}

function isOurs(key: string): boolean {
  return !isFigure() && !(Number(entryAt(key).version) > PROGRESS_VERSION);
}

export function progressOf(source: TextDocument): Progress {
  const key = keyOf(source);
  const { page, predictions, isFinished, student } = isOurs(key) ? entryAt(key) : ({} as Partial<Progress>);
  const made = Object.entries(isRecord(predictions) ? predictions : {});
  return (
    held.get(key) ?? {
      page: isIndex(page) ? page : 0,
      predictions: Object.fromEntries(
        made.flatMap(([asked, guess]) => (isTexts(guess) ? [[asked, guess]] : [])),
      ),
      isFinished: isFinished === true,
      student: typeof student === "string" ? student : "",
    }
  );
}

/** The change is laid over what is stored now, so that another tab's progress is kept. */
export function recordProgress(source: TextDocument, change: Partial<Progress>): Progress {
  const key = keyOf(source);
  const progress = { ...progressOf(source), ...change };
  const isWritten =
    isOurs(key) && writeStored(key, JSON.stringify({ version: PROGRESS_VERSION, ...progress }));
  if (isWritten) held.delete(key);
  else held.set(key, progress);
  return progress;
}
