/** Undo and redo by key, outside the editor: an edit made from a picture is undone without leaving it. */

type Keys = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey" | "target">;

/** These have a history of their own, or hide the document. */
const KEEPS_HISTORY_KEYS = `.monaco-editor, textarea, dialog, [role="dialog"],
  input:not([type="range"], [type="checkbox"], [type="radio"])`;

/** Which way a key press asks to go in the document's history, if it does. */
export function historyWay({
  key,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  target,
}: Keys): "undo" | "redo" | null {
  if (!(ctrlKey || metaKey) || altKey || !/^[zy]$/i.test(key)) return null;
  if (target instanceof Element && target.closest(KEEPS_HISTORY_KEYS)) return null;
  return shiftKey || /y/i.test(key) ? "redo" : "undo";
}
