/** A document's name is also that of its file, so it must suit every file system. */
import { labFor, labs } from "../labs/registry";

const MAX_NAME_LENGTH = 120;
const FORBIDDEN = /[/\\:*?"<>|\p{Cc}]/gu;

export const EXTENSIONS = labs.flatMap(({ extensions }) => extensions);

/** `name`, numbered if it is taken. Case is ignored, as it is on Windows and macOS. */
export function unusedName(name: string, taken: readonly string[]): string {
  const folded = new Set(taken.map((each) => each.toLowerCase()));
  let candidate = name;
  for (let n = 2; folded.has(candidate.toLowerCase()); n++)
    candidate = name.replace(/(\.[^.]*)?$/, `-${n}$1`);
  return candidate;
}

/** The name under which a file is opened, or null if no lab reads it. Notepad adds `.txt` unasked, and macOS takes accents apart. */
export function nameOfFile(path: string): string | null {
  const name = path.split(/[/\\]/).pop()!.normalize().replace(FORBIDDEN, "_").slice(-MAX_NAME_LENGTH);
  return [name, name.replace(/\.txt$/i, "")].find(labFor) ?? null;
}

export function isHandIn(path: string): boolean {
  return /\.answers(\.txt)?$/i.test(path);
}

/** What the user typed, with the old extension if it has none. */
export function completedName(typed: string, old: string): string {
  const name = typed.trim();
  return name === "" || /\.[a-z]\w*$/i.test(name) ? name : name + old.slice(old.lastIndexOf("."));
}

/** Why a document cannot have this name, or null. */
export function objectionToName(name: string, taken: readonly string[]): string | null {
  if (/^(\.\w*)?$/.test(name)) return "Type a name.";
  if (name.length > MAX_NAME_LENGTH) return `A name has at most ${MAX_NAME_LENGTH} characters.`;
  if (name.search(FORBIDDEN) >= 0) return 'A file’s name cannot hold any of / \\ : * ? " < > |';
  if (!labFor(name)) return `The extension tells the kind of document. Munu reads ${EXTENSIONS.join(", ")}.`;
  return unusedName(name, taken) === name ? null : "Another of your documents has that name.";
}
