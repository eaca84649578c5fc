/** The link in the address bar, and the link to what is on screen. */
import { activeDocument, useDocuments } from "./documents";
import { isLink, packLink, type Refusal, unpackLink } from "./link";
import { dismiss, notify } from "./notices";
import { show, useShownValues } from "./shown";
import { isFigure, present } from "./stage";

/** Shows the address's link as a visitor, so that no document of the reader's is touched. */
export async function followAddress(): Promise<void> {
  const fragment = location.hash;
  if (!isLink(fragment)) return;
  const link = await unpackLink(fragment);
  if (location.hash !== fragment) return;
  if ("refusal" in link)
    return notify({ topic: "link", tone: "warning", text: `The link was not opened: ${link.refusal}.` });
  dismiss("link");
  show(link, link.shown);
  present(link.present ?? null);
  if (isFigure()) return;
  // Once the reader edits it or turns to another document, a reload must show their work, not the link.
  const visitor = activeDocument();
  const unsubscribe = useDocuments.subscribe((documents) => {
    if (activeDocument(documents) === visitor) return;
    unsubscribe();
    if (location.hash === fragment) history.replaceState(null, "", pageAddress());
  });
}

function pageAddress(): string {
  return location.href.split("#")[0];
}

/** With `views`, it opens as a presentation of them. */
export async function linkToScreen(views?: readonly string[]): Promise<string | Refusal> {
  const fragment = await packLink({ ...activeDocument(), shown: useShownValues.getState(), present: views });
  return typeof fragment === "string" ? pageAddress() + fragment : fragment;
}
