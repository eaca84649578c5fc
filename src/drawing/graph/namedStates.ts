import { shorten, subscript, wrap } from "../text";
import type { GraphNode } from "./graphTypes";

const LINE_LETTERS = 12;
const MAX_LINES = 4;

export function labelSetText(labels: readonly string[]): string {
  return labels.length === 0 ? "∅" : `{${labels.join(", ")}}`;
}

/** `s3` is set as s₃. */
export function typesetName(name: string): string {
  return name.replace(
    /^(\p{L})(0|[1-9]\d{0,5})$/u,
    (_, letter: string, digits: string) => letter + subscript(Number(digits)),
  );
}

/** The text of a Kripke structure's state, as it is drawn in every view: its own name over its labels. */
export function namedNode(
  { name, labels, position }: Pick<GraphNode, "name" | "position"> & { readonly labels: readonly string[] },
  withLabels = true,
): Omit<GraphNode, "id"> {
  const text = labelSetText(labels);
  const lines = wrap(text.split(" "), LINE_LETTERS).map((line) => shorten(line, 2 * LINE_LETTERS));
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES - 1, Infinity, "…}");
  return {
    name: shorten(typesetName(name), 2 * LINE_LETTERS),
    lines: withLabels ? lines : undefined,
    details: [text],
    position,
  };
}
