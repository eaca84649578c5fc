import { shorten, wrap } from "../text";
import type { GraphNode } from "./graphTypes";

const LINE_LETTERS = 14;
const MOST_LINES = 4;

export function labelSetText(labels: readonly string[]): string {
  return labels.length === 0 ? "∅" : `{${labels.join(", ")}}`;
}

/** The text of a Kripke structure's state, as it is drawn in every view: its own name over its labels. */
export function namedNode(
  { name, labels, position }: Pick<GraphNode, "name" | "position"> & { readonly labels: readonly string[] },
  withLabels = true,
): Omit<GraphNode, "id"> {
  const text = labelSetText(labels);
  const lines = wrap(text.split(" "), LINE_LETTERS).map((line) => shorten(line, 2 * LINE_LETTERS));
  if (lines.length > MOST_LINES) lines.splice(MOST_LINES - 1, Infinity, "…}");
  return {
    name: shorten(name, 2 * LINE_LETTERS),
    lines: withLabels ? lines : undefined,
    details: [text],
    position,
  };
}
