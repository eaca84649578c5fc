/** The lesson or exercise that this tab is going through. It stays while the documents under it change. */
import { create } from "zustand";
import type { TextDocument } from "../../engine";
import { activate, activeDocument, ownDocuments, visit } from "./documents";
import { isIndex, isRecord } from "./shown";
import { readStored, writeStored } from "./storage";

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
    const { source, page, resting } = JSON.parse(readStored(KEY, "sessionStorage") ?? "") as Guide;
    const isWhole = isRecord(source) && typeof source.name === "string" && typeof source.text === "string";
    // A link says what to show.
    return { source: isWhole && !location.hash ? source : null, page: isIndex(page) ? page : 0, resting };
  } catch {
    return { source: null, page: 0, resting: "" };
  }
}

export const useGuide = create<Guide>(restored);
useGuide.subscribe((guide) => writeStored(KEY, JSON.stringify(guide), "sessionStorage"));

export function isExercise({ name }: TextDocument): boolean {
  return /\.exercise$/i.test(name);
}

export function isSameText(first: TextDocument | null, second: TextDocument): boolean {
  return first?.name === second.name && first.text === second.text;
}

export function startGuide({ name, text }: TextDocument, page = 0): void {
  useGuide.setState({ source: { name, text }, page, resting: "" });
}

export function turnTo(page: number): void {
  useGuide.setState({ page });
}

export function endGuide(resting = ""): void {
  useGuide.setState({ source: null, resting });
}

/** Shows the user's own document with this text if there is one, and else the text as a visitor. */
export function bringUp(document: TextDocument): void {
  if (activeDocument().text === document.text) return;
  const own = ownDocuments().find(({ text }) => text === document.text);
  if (own) activate(own);
  else visit(document);
}
