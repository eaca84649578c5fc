/** Opening an example, whose text has to be fetched first. */
import { create } from "zustand";
import { activeDocument, openExample } from "./documents";
import { firstExample } from "./firstExample";
import { dismiss, notify } from "./notices";
import { lastShown } from "./savedDocuments";

/** The path of the example that is on its way. */
export const useFetchedExample = create<string | null>(() => null);

/** It is not opened if the user has meanwhile turned to another document or example. */
export async function fetchExample(path: string): Promise<void> {
  const { id } = activeDocument();
  useFetchedExample.setState(path);
  try {
    const example = (await import("./gallery")).examples.find((each) => each.path === path);
    if (!example) return;
    const text = await example.load();
    dismiss("example");
    if (useFetchedExample.getState() === path && activeDocument().id === id)
      openExample({ ...example, text });
  } catch {
    const text = `The example ${path} could not be fetched. Check the connection, and reload the page.`;
    notify({ topic: "example", tone: "warning", text });
  } finally {
    if (useFetchedExample.getState() === path) useFetchedExample.setState(null);
  }
}

/** At the start, the first example stands in for the one that was last shown. */
export async function resumeExample(): Promise<void> {
  const last = lastShown();
  const isStandIn = activeDocument().example === firstExample.path && last !== firstExample.path;
  if (isStandIn && last?.includes("/")) await fetchExample(last);
}
