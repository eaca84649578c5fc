/**
 * The lesson or exercise that this tab is going through. It stays while the documents under it change. Each tab has
 * its own, and a new tab starts with that which any tab had last.
 */
import { create } from "zustand";
import type { TextDocument } from "../../engine";
import { activate, activeDocument, openExample, ownDocuments, visit } from "./documents";
import { firstExample } from "./firstExample";
import { isExercise, progressOf, recordProgress } from "./progress";
import { isIndex, isRecord } from "./shown";
import { isFigure } from "./stage";
import { readStored, writeStored } from "./storage";

export { isExercise };

interface Guide {
  readonly source: TextDocument | null;
  /** The page or the question, from 0. */
  readonly page: number;
  /** The name of the lesson or exercise that is open as a text, and so does not start by itself. */
  readonly resting: string;
}

const KEY = "munu.guide";

function restored(): Guide {
  try {
    const entry = readStored(KEY, "sessionStorage") ?? (location.hash ? null : readStored(KEY));
    const { source, page, resting } = JSON.parse(entry ?? "") as Guide;
    const isWhole = isRecord(source) && typeof source.name === "string" && typeof source.text === "string";
    // A link says what to show.
    return { source: isWhole && !location.hash ? source : null, page: isIndex(page) ? page : 0, resting };
  } catch {
    return { source: null, page: 0, resting: "" };
  }
}

function remember(guide: Guide): void {
  if (isFigure()) return;
  for (const area of ["sessionStorage", "localStorage"] as const) {
    const isWritten = writeStored(KEY, JSON.stringify(guide), area);
    // Better none than an earlier one.
    if (!isWritten) writeStored(KEY, null, area);
  }
}

export const useGuide = create<Guide>(restored);
useGuide.subscribe((guide) => {
  if (guide.source) recordProgress(guide.source, { page: guide.page });
  remember(guide);
});

// Of several tabs, the one that is closed last is the one to come back to.
globalThis.addEventListener?.("pagehide", () => useGuide.getState().source && remember(useGuide.getState()));

export function isCourseFile({ name }: TextDocument): boolean {
  return /\.(lesson|exercise)$/i.test(name);
}

export function isSameText(first: TextDocument | null, second: TextDocument): boolean {
  return first?.name === second.name && first.text === second.text;
}

/** Without `page`, where the reader left off; a finished lesson from its start. */
export function startGuide({ name, text }: TextDocument, page?: number): void {
  const { page: last, isFinished } = progressOf({ name, text });
  useGuide.setState({ source: { name, text }, page: page ?? (isFinished ? 0 : last), resting: "" });
}

export function turnTo(page: number): void {
  useGuide.setState({ page });
}

export function endGuide(resting = ""): void {
  useGuide.setState({ source: null, resting });
}

/** Shows the user's own document with this name and text if there is one, and else the text as a visitor. */
export function bringUp(document: TextDocument): void {
  if (isSameText(activeDocument(), document)) return;
  const own = ownDocuments().find((each) => isSameText(each, document));
  if (own) activate(own);
  else visit(document);
}

/** A lesson or exercise among the documents starts when it is shown, and would displace the one that is resumed. */
function resume(): void {
  const guide = useGuide.getState();
  if (!guide.source) return;
  writeStored(KEY, JSON.stringify(guide), "sessionStorage");
  if (!isExercise(guide.source)) {
    if (isCourseFile(activeDocument())) openExample(firstExample);
  } else bringUp(guide.source);
}

resume();
