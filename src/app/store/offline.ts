/** The page's side of working offline. The service worker is workers/offline.ts. */
import { useEditorLink } from "../editor/editorLink";
import { notify } from "./notices";

/** For a page that never shows the editor. */
const MAX_WAIT_MS = 30_000;

/** Has the whole IDE stored for use offline, once the first screen has what it needs. */
export async function keepOffline(): Promise<void> {
  try {
    announceUpdates();
    await new Promise<void>((resolve) => {
      setTimeout(resolve, MAX_WAIT_MS);
      useEditorLink.subscribe(({ commands }) => commands && resolve());
    });
    await navigator.serviceWorker.register("offline.js");
  } catch {
    // Plain HTTP and sandboxed frames have no service workers. All else works there.
  }
}

/** An update never reloads the page: it goes on with its own files until the user chooses. */
function announceUpdates(): void {
  let isKept = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    const action = { label: "Reload", run: () => location.reload() };
    if (isKept) notify({ topic: "update", tone: "plain", text: "A new version of Munu is ready.", action });
    isKept = true;
  });
}
