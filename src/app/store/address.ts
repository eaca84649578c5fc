/** The link in the address bar, and the link to what is on screen. */
import type { TextDocument } from "../../engine";
import { activeDocument, useDocuments } from "./documents";
import { useGuide } from "./guide";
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
  // Once the reader edits it, or turns to another document or question, a reload must show their work, not the link.
  const visitor = activeDocument();
  const leave = (): void => {
    for (const end of endings) end();
    if (location.hash === fragment) history.replaceState(null, "", pageAddress());
  };
  const endings = [
    useDocuments.subscribe((documents) => activeDocument(documents) !== visitor && leave()),
    useGuide.subscribe((now, before) => now.source === before.source && now.page !== before.page && leave()),
  ];
}

function pageAddress(): string {
  return location.href.split("#")[0];
}

/** With `views`, it opens as a presentation of them. `document` stands in for the one on screen. */
export async function linkToScreen(
  views?: readonly string[],
  document: TextDocument = activeDocument(),
): Promise<string | Refusal> {
  const fragment = await packLink({ ...document, shown: useShownValues.getState(), present: views });
  return typeof fragment === "string" ? pageAddress() + fragment : fragment;
}
