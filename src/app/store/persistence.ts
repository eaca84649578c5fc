/** A browser may clear a site's storage when space is short, and Safari does so after a week without a visit. */

let hasAsked = false;

/** Call it once there is work to keep, and no sooner: Firefox puts the question to the user. */
export function askForPersistence(): void {
  if (hasAsked) return;
  hasAsked = true;
  // Plain HTTP has no storage manager, and a sandboxed frame is refused.
  globalThis.navigator?.storage?.persist?.().catch(() => undefined);
}
