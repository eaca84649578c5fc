/** The browser's storage, which may be full, or denied so that merely naming it throws. */

/** The session's storage is one tab's own. */
type Area = "localStorage" | "sessionStorage";

export function readStored(key: string, area: Area = "localStorage"): string | null {
  try {
    return globalThis[area].getItem(key);
  } catch {
    return null;
  }
}

/** Entries whose keys start so are given up when any other needs the room. */
export const EXPENDABLE_KEY = "munu.view.";

/** Null removes the key. Returns whether it worked. */
export function writeStored(key: string, value: string | null, area: Area = "localStorage"): boolean {
  if (tryToWrite(key, value, area)) return true;
  if (area !== "localStorage" || key.startsWith(EXPENDABLE_KEY)) return false;
  for (const expendable of storedKeys(EXPENDABLE_KEY)) tryToWrite(expendable, null, area);
  return tryToWrite(key, value, area);
}

function tryToWrite(key: string, value: string | null, area: Area): boolean {
  try {
    if (value === null) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
