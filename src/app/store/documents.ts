/**
 * The workspace: the user's documents, saved at every change. A tab overwrites only what it has itself
 * read or written. If another tab got there first, this tab's text goes on as a document of its own.
 */
import type { TextDocument } from "../../engine";
import {
  activeDocument,
  keptStateOf,
  namesBeside,
  normalised,
  type OpenDocument,
  ownDocuments,
  useDocuments,
} from "./documentList";
import { unusedName } from "./documentNames";
import { firstExample } from "./firstExample";
import { NOTHING_KEPT, sweepKept } from "./keptState";
import { dismiss, notify } from "./notices";
import { askForPersistence } from "./persistence";
import { catchUpOnAnswers } from "./savedAnswers";
import { freshKey, lastShown, rememberShown, savedKeys, Slot } from "./savedDocuments";
import { isFigure } from "./stage";

export * from "./documentList";

const OTHER_TAB = "other tab";

/** By id, for the user's own documents. */
const slots = new Map<string, Slot>();
let hasMetNewer = false;

export function activate(document: OpenDocument): void {
  const own = ownDocuments();
  const documents = own.some(({ id }) => id === document.id) ? own : [...own, document];
  if (document.id !== useDocuments.getState().activeId) keptStateOf(document.id, document.example).refresh();
  useDocuments.setState({ documents, activeId: document.id });
  const place = document.example ?? slots.get(document.id)?.key;
  if (place) rememberShown(place);
  dismiss(OTHER_TAB);
  catchUp();
}

/** Shows a text without adding it to the workspace. */
export function visit({ name, text }: TextDocument, example?: string): void {
  activate({ id: freshKey(), name, text: normalised(text), isVisitor: true, example });
}

/** Shows a text that is saved elsewhere, as the answer to a question is. */
export function lend({ name, text }: TextDocument, keeper: (text: string) => void): void {
  activate({ id: freshKey(), name, text: normalised(text), isVisitor: true, keeper });
}

/** Makes a lent text a plain visitor, so that further edits are saved in the workspace. */
export function takeBack(): void {
  const active = activeDocument();
  if (active.keeper) keepAsVisitor({ ...active, keeper: undefined });
}

export function openExample(example: TextDocument & { readonly path: string }): void {
  visit(example, example.path);
}

/** Adds a document beside the others, without showing it. */
export function addDocument({ name, text }: TextDocument, kept = NOTHING_KEPT): OpenDocument {
  const id = freshKey();
  keptStateOf(id).replace(kept);
  return save({ id, name: unusedName(name, namesBeside(id)), text: normalised(text) });
}

export function createDocument(document: TextDocument): void {
  activate(addDocument(document));
}

/** For the editor alone. Labs call `editDocument`, so that the change can be undone. */
export function recordText(text: string): void {
  const { id, name, isVisitor, keeper, text: before } = activeDocument();
  if (text === before) return;
  if (keeper) {
    keepAsVisitor({ id, name, text, keeper });
    keeper(text);
  } else save({ id, name: isVisitor && !isFigure() ? unusedName(name, namesBeside(id)) : name, text });
}

/** The name must have passed `objectionToName`. */
export function renameDocument({ id, text }: OpenDocument, name: string): void {
  save({ id, name, text });
}

/** Deletes one of the user's documents, and offers to undo that. */
export function deleteDocument(document: OpenDocument): void {
  const { id, name, text } = document;
  const slot = slots.get(id);
  const kept = keptStateOf(id).latest();
  // What another tab has saved there since is not what the user chose to delete.
  if (!slot?.isOvertaken) {
    slot?.write(null);
    keptStateOf(id).replace(NOTHING_KEPT);
  }
  slots.delete(id);
  const others = ownDocuments().filter((other) => other.id !== id);
  if (id === activeDocument().id) {
    if (others.length > 0) activate(others[others.length - 1]);
    else openExample(firstExample);
  }
  useDocuments.setState(({ documents, unsaved }) => ({
    documents: documents.filter((other) => other.id !== id),
    unsaved: unsaved.filter((other) => other !== id),
  }));
  // There may be room for them now.
  catchUpOnAnswers();
  for (const other of ownDocuments()) if (useDocuments.getState().unsaved.includes(other.id)) save(other);
  const undo = (): void => activate(addDocument({ name, text }, kept));
  notify({
    topic: `deleted ${id}`,
    tone: "plain",
    text: `Deleted ${name}.`,
    action: { label: "Undo", run: undo },
  });
}

/** Puts a document into the list and into storage. It comes back renamed if it had to part from another tab's. */
function save(changed: OpenDocument): OpenDocument {
  if (isFigure()) return keepAsVisitor(changed);
  const { id } = changed;
  let document = changed;
  let slot = slots.get(id);
  const parts = slot?.isOvertaken && slot.peek() !== null;
  if (parts) {
    document = { ...changed, name: unusedName(changed.name, [...namesBeside(id), nameIn(slot) ?? ""]) };
    const text = `Another tab has changed this document. Both texts are kept: yours is ${document.name}.`;
    notify({ topic: `parted ${id}`, tone: "plain", text });
  }
  if (!slot || slot.isOvertaken) slots.set(id, (slot = new Slot(freshKey())));
  const isSaved = slot.write(document);
  keptStateOf(id).saveAt(slot.key);
  askForPersistence();
  useDocuments.setState(({ documents, unsaved }) => ({
    documents: documents.some((each) => each.id === id)
      ? documents.map((each) => (each.id === id ? document : each))
      : [...documents, document],
    unsaved: [...unsaved.filter((other) => other !== id), ...(isSaved ? [] : [id])],
  }));
  if (id === useDocuments.getState().activeId) {
    rememberShown(slot.key);
    dismiss(OTHER_TAB);
  }
  if (parts) catchUp();
  return document;
}

/** The workspace does not hear of what is done to a figure or to a lent text. */
function keepAsVisitor(changed: OpenDocument): OpenDocument {
  const visitor = { ...changed, isVisitor: true };
  useDocuments.setState(({ documents }) => ({
    documents: documents.map((each) => (each.id === visitor.id ? visitor : each)),
  }));
  return visitor;
}

function nameIn(slot: Slot | undefined): string | null {
  const saved = slot?.peek();
  return saved && saved !== "newer" ? saved.name : null;
}

/**
 * Takes in what other tabs have saved. The text on screen never changes under the user's hands: a change
 * to it is only offered, until `evenOnScreen`.
 */
export function catchUp(evenOnScreen = false): void {
  const { documents, activeId, unsaved } = useDocuments.getState();
  const updated = documents.flatMap((document): OpenDocument[] => {
    const { id } = document;
    const slot = slots.get(id);
    if (!slot?.isOvertaken || unsaved.includes(id)) return [document];
    const theirs = slot.peek();
    const isReadable = theirs !== null && theirs !== "newer";
    if (id === activeId && !(isReadable && (evenOnScreen || theirs.text === document.text))) {
      offerChange(document, isReadable);
      return [document];
    }
    if (isReadable) return adopt(id, slot);
    slots.delete(id);
    return [];
  });
  const known = new Set([...slots.values()].map(({ key }) => key));
  for (const key of savedKeys()) if (!known.has(key)) updated.push(...adopt(freshKey(), new Slot(key)));
  if (updated.length !== documents.length || updated.some((document, index) => document !== documents[index]))
    useDocuments.setState({ documents: updated });
}

/** An entry that cannot be read is left as it is. */
function adopt(id: string, slot: Slot): OpenDocument[] {
  const saved = slot.read();
  if (saved === "newer" && !hasMetNewer) {
    hasMetNewer = true;
    const text =
      "A newer version of Munu saved some of your documents. They are untouched, but only it can open them.";
    notify({ topic: "newer", tone: "warning", text });
  }
  if (saved === null || saved === "newer") return [];
  slots.set(id, slot);
  keptStateOf(id, slot.key);
  return [{ id, name: saved.name, text: normalised(saved.text) }];
}

function offerChange(document: OpenDocument, isReadable: boolean): void {
  notify({
    topic: OTHER_TAB,
    tone: "plain",
    text: `${document.name} was ${isReadable ? "changed" : "removed"} in another tab.`,
    action: isReadable
      ? { label: "Show that text", run: () => catchUp(true) }
      : { label: "Keep it", run: () => void save(activeDocument()) },
  });
}

function showLast(): void {
  const last = lastShown();
  const document = ownDocuments().find(({ id }) => slots.get(id)?.key === last);
  if (document) activate(document);
  else openExample(firstExample);
  // `resumeExample` goes on from here.
  if (last?.includes("/")) rememberShown(last);
}

sweepKept(savedKeys());
catchUp();
showLast();
