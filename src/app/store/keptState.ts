/**
 * What is kept of a document beside its text. It lies in entries of its own, so that a look at another view is no edit,
 * and never makes two tabs part. Whoever reads a value checks it.
 */
import { isRecord, type Shown } from "./jsonValues";
import { notify } from "./notices";
import { WORKSPACE_VERSION } from "./savedDocuments";
import { EXPENDABLE_KEY, readStored, storedKeys, writeStored } from "./storage";

export interface Kept {
  /** The choices that change a verdict. */
  readonly settings: Shown;
  /** All other choices. They give way when the storage is full. */
  readonly view: Shown;
}

export type KeptPart = keyof Kept;

const KEYS: Record<KeptPart, string> = { settings: "munu.settings.", view: EXPENDABLE_KEY };
const PARTS = ["settings", "view"] as const;
/** A longer value of a view, such as a very long walk, is not stored: the storage has about 5 MB in all. */
const MAX_VIEW_VALUE_LENGTH = 50_000;

export const NOTHING_KEPT: Kept = { settings: {}, view: {} };

/** From an archive. */
export function keptIn(value: unknown): Kept {
  const { settings, view } = isRecord(value) ? value : {};
  return { settings: isRecord(settings) ? settings : {}, view: isRecord(view) ? view : {} };
}

/** Null if a newer version of Munu wrote it. */
function read(part: KeptPart, place: string): Shown | null {
  try {
    const { version, values } = JSON.parse(readStored(KEYS[part] + place) ?? "") as Shown;
    if (Number(version) > WORKSPACE_VERSION) return null;
    return isRecord(values) ? values : {};
  } catch {
    return {};
  }
}

function write(part: KeptPart, place: string, given: Shown): boolean {
  if (read(part, place) === null) return false;
  const fitting = Object.entries(given).filter(
    ([, value]) => part === "settings" || JSON.stringify(value).length <= MAX_VIEW_VALUE_LENGTH,
  );
  const entry = JSON.stringify({ version: WORKSPACE_VERSION, values: Object.fromEntries(fitting) });
  return writeStored(KEYS[part] + place, fitting.length > 0 ? entry : null);
}

function withValue(values: Shown, key: string, value: unknown): Shown {
  const others = Object.entries(values).filter(([other]) => other !== key);
  return Object.fromEntries(value === undefined ? others : [...others, [key, value]]);
}

/** One document's. Without a place, as for a link or a lesson's page, it lasts only as long as the document is open. */
export class KeptState {
  private kept = NOTHING_KEPT;
  private readonly unsaved = new Set<KeptPart>();

  /** The place is the key of a saved document, or the path of an example. */
  constructor(public place?: string) {
    this.refresh();
  }

  get values(): Kept {
    return this.kept;
  }

  /** With what other tabs have stored since. */
  latest(): Kept {
    const of = (part: KeptPart): Shown =>
      this.place && !this.unsaved.has(part) ? (read(part, this.place) ?? {}) : this.kept[part];
    return { settings: of("settings"), view: of("view") };
  }

  /** Not while the document is on screen: a view never changes under the user's hands. */
  refresh(): void {
    this.kept = this.latest();
  }

  /** Undefined removes the value. Only this one is written, so that two tabs keep each other's choices. */
  set(part: KeptPart, key: string, value: unknown): void {
    if (JSON.stringify(value) === JSON.stringify(this.kept[part][key])) return;
    this.kept = { ...this.kept, [part]: withValue(this.kept[part], key, value) };
    if (!this.place) return;
    const stored = this.unsaved.has(part) ? null : read(part, this.place);
    const isSaved = this.store(part, stored ? withValue(stored, key, value) : this.kept[part]);
    if (isSaved || part === "view") return;
    const text = "The browser did not save this setting, so it lasts only until you reload.";
    notify({ topic: "setting", tone: "warning", text });
  }

  replace(kept: Kept): void {
    this.kept = kept;
    for (const part of PARTS) this.store(part, kept[part]);
  }

  /** Follows a document that has just been saved. What could not be stored before is tried again. */
  saveAt(place: string): void {
    const parts = place === this.place ? [...this.unsaved] : PARTS;
    this.place = place;
    for (const part of parts) this.store(part, this.kept[part]);
  }

  private store(part: KeptPart, values: Shown): boolean {
    const isSaved = !this.place || write(part, this.place, values);
    if (isSaved) this.unsaved.delete(part);
    else this.unsaved.add(part);
    return isSaved;
  }
}

/** An earlier version of Munu deletes a document without what is kept of it. */
export function sweepKept(documentKeys: readonly string[]): void {
  for (const prefix of Object.values(KEYS))
    for (const key of storedKeys(prefix)) {
      const place = key.slice(prefix.length);
      const isExample = place.includes("/");
      if (!isExample && !documentKeys.includes(place)) writeStored(key, null);
    }
}
