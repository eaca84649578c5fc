/**
 * The workspace as the browser keeps it: one entry of local storage a document, so that saving one never
 * touches another. Local storage is written at once, so closing the tab cannot lose the last key.
 */
import type { TextDocument } from "../../engine";
import { readStored, storedKeys, writeStored } from "./storage";

/** Of the entries and of the archive. */
export const WORKSPACE_VERSION = 1;

const DOCUMENT_KEY = "munu.document.";
const ACTIVE_KEY = "munu.active";

let latestStamp = 0;

/** Keys sort in the order in which they were made. */
export function freshKey(): string {
  latestStamp = Math.max(Date.now(), latestStamp + 1);
  return `${latestStamp.toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

/** A document's place in storage, and what this tab last saw there. */
export class Slot {
  private seen: string | null = null;

  constructor(readonly key: string) {}

  /** Whether another tab has saved or deleted the document since this one last read or wrote it. */
  get isOvertaken(): boolean {
    return readStored(DOCUMENT_KEY + this.key) !== this.seen;
  }

  /** Null if the entry is missing or damaged. */
  peek(): TextDocument | "newer" | null {
    return parseEntry(readStored(DOCUMENT_KEY + this.key));
  }

  /** As `peek`, and the tab takes responsibility for what it has read: it may now overwrite it. */
  read(): TextDocument | "newer" | null {
    this.seen = readStored(DOCUMENT_KEY + this.key);
    return parseEntry(this.seen);
  }

  /** Null deletes the document. Returns whether it worked. */
  write(document: TextDocument | null): boolean {
    const entry =
      document && JSON.stringify({ version: WORKSPACE_VERSION, name: document.name, text: document.text });
    const isWritten = writeStored(DOCUMENT_KEY + this.key, entry);
    if (isWritten) this.seen = entry;
    return isWritten;
  }
}

function parseEntry(entry: string | null): TextDocument | "newer" | null {
  try {
    const { version, name, text } = JSON.parse(entry ?? "") as Record<string, unknown>;
    if (Number(version) > WORKSPACE_VERSION) return "newer";
    return typeof name === "string" && typeof text === "string" ? { name, text } : null;
  } catch {
    return null;
  }
}

export function savedKeys(): string[] {
  return storedKeys(DOCUMENT_KEY)
    .map((key) => key.slice(DOCUMENT_KEY.length))
    .sort();
}

/** The key or example that this tab showed last, or in a new tab that which any tab showed last. */
export function lastShown(): string | null {
  return readStored(ACTIVE_KEY, "sessionStorage") ?? readStored(ACTIVE_KEY);
}

export function rememberShown(keyOrExample: string): void {
  writeStored(ACTIVE_KEY, keyOrExample, "sessionStorage");
  writeStored(ACTIVE_KEY, keyOrExample);
}
