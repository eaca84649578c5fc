/** The open documents, as the page sees them. documents.ts changes them. */
import { create } from "zustand";
import type { TextDocument } from "../../engine";
import { KeptState } from "./keptState";

export interface OpenDocument extends TextDocument {
  /** It stays the same for as long as the page lives. */
  readonly id: string;
  /** A visitor is only being looked at. Its first edit makes it the user's own, and saved. */
  readonly isVisitor?: boolean;
  /** The path of the example that a visitor is. */
  readonly example?: string;
  /** A visitor that is lent stays one. Its edits go here, and not to the workspace. */
  readonly keeper?: (text: string) => void;
}

interface Documents {
  /** The user's own documents, and the active one if that is a visitor. */
  readonly documents: readonly OpenDocument[];
  readonly activeId: string;
  /** The documents that the browser refused to save. */
  readonly unsaved: readonly string[];
}

export const useDocuments = create<Documents>(() => ({ documents: [], activeId: "", unsaved: [] }));

export function activeDocument({ documents, activeId }: Documents = useDocuments.getState()): OpenDocument {
  return documents.find(({ id }) => id === activeId) ?? documents[0];
}

export function ownDocuments({ documents }: Documents = useDocuments.getState()): OpenDocument[] {
  return documents.filter(({ isVisitor }) => !isVisitor);
}

export function namesBeside(id: string): string[] {
  return ownDocuments().flatMap((document) => (document.id === id ? [] : document.name));
}

/** The text as the editor will hold it, so that spans mean the same to both. */
export function normalised(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
}

/** By id. */
const keptStates = new Map<string, KeptState>();

/** What is kept of a document beside its text. `place` counts only the first time. */
export function keptStateOf(id: string, place?: string): KeptState {
  const state = keptStates.get(id) ?? new KeptState(place);
  keptStates.set(id, state);
  return state;
}

useDocuments.subscribe((now, before) => {
  if (now.activeId === before.activeId) return;
  if (!now.documents.some(({ id }) => id === before.activeId)) keptStates.delete(before.activeId);
});
