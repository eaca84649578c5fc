import { create } from "zustand";
import type { TextDocument } from "../../engine";
import { type Example, examples, firstExample } from "./gallery";
import { readStored, storedKeys, writeStored } from "./storage";

export interface OpenDocument extends TextDocument {
  readonly id: string;
  /** The path of the example that it still is. The first edit makes it the user's own, and saved. */
  readonly example?: string;
}

interface Documents {
  /** The user's own documents, and the active one if that is an untouched example. */
  readonly documents: readonly OpenDocument[];
  readonly activeId: string;
  /** The documents that the browser refused to save. */
  readonly unsaved: readonly string[];
}

/** A key for each document, so that saving one never overwrites another. */
const DOCUMENT_KEY = "munu.document.";
const ACTIVE_KEY = "munu.active";

function freshId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

function fromExample({ name, text, path }: Example): OpenDocument {
  return { id: freshId(), name, text, example: path };
}

function readSaved(key: string): OpenDocument[] {
  try {
    const { name, text } = JSON.parse(readStored(key) ?? "") as Partial<TextDocument>;
    if (typeof name !== "string" || typeof text !== "string") return [];
    return [{ id: key.slice(DOCUMENT_KEY.length), name, text }];
  } catch {
    return [];
  }
}

function restore(): Documents {
  const documents = storedKeys(DOCUMENT_KEY).sort().flatMap(readSaved);
  const last = readStored(ACTIVE_KEY);
  if (last && documents.some(({ id }) => id === last)) return { documents, activeId: last, unsaved: [] };
  const example = fromExample(examples.find(({ path }) => path === last) ?? firstExample);
  return { documents: [...documents, example], activeId: example.id, unsaved: [] };
}

export const useDocuments = create<Documents>(restore);

export function activeDocument({ documents, activeId }: Documents = useDocuments.getState()): OpenDocument {
  return documents.find(({ id }) => id === activeId) ?? documents[0];
}

function save({ id, name, text }: OpenDocument, previousText?: string): void {
  // If another tab has saved a different text meanwhile, that becomes a document of its own.
  const [theirs] = readSaved(DOCUMENT_KEY + id);
  const overtaken = theirs && theirs.text !== previousText && !useDocuments.getState().unsaved.includes(id);
  const safe =
    !overtaken ||
    writeStored(DOCUMENT_KEY + freshId(), JSON.stringify({ name: unusedName(name), text: theirs.text }));
  const saved = safe && writeStored(DOCUMENT_KEY + id, JSON.stringify({ name, text }));
  writeStored(ACTIVE_KEY, id);
  const others = useDocuments.getState().unsaved.filter((other) => other !== id);
  useDocuments.setState({ unsaved: saved ? others : [...others, id] });
}

/** `name`, numbered if one of the user's documents has it already. */
function unusedName(name: string): string {
  const own = useDocuments.getState().documents.filter(({ example }) => !example);
  const taken = new Set(own.map((document) => document.name));
  let candidate = name;
  for (let n = 2; taken.has(candidate); n++) candidate = name.replace(/(\.[^.]*)?$/, `-${n}$1`);
  return candidate;
}

export function activate(document: OpenDocument): void {
  const kept = useDocuments.getState().documents.filter(({ id, example }) => !example || id === document.id);
  const documents = kept.some(({ id }) => id === document.id) ? kept : [...kept, document];
  useDocuments.setState({ documents, activeId: document.id });
  writeStored(ACTIVE_KEY, document.example ?? document.id);
}

export function openExample(example: Example): void {
  activate(fromExample(example));
}

/** Adds a document beside the others, and shows it. */
export function createDocument({ name, text }: TextDocument): void {
  const document = { id: freshId(), name: unusedName(name), text: text.replace(/\r\n?/g, "\n") };
  activate(document);
  save(document);
}

/** For the editor alone. Labs call `editDocument`, so that the change can be undone. */
export function recordText(text: string): void {
  const old = activeDocument();
  if (old.text === text) return;
  const edited = { id: old.id, name: old.example ? unusedName(old.name) : old.name, text };
  useDocuments.setState(({ documents }) => ({
    documents: documents.map((each) => (each === old ? edited : each)),
  }));
  save(edited, old.text);
}
