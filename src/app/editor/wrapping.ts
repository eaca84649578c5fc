const WIDE_LINE = 60;
const MIN_LINES = 4;

/**
 * Whether a text was laid out for a wide window, with deep indentation, columns or boxes. Wrapping such
 * a text in a narrow editor leaves a thin column of fragments, so it scrolls sideways instead.
 */
export function isLaidOutWide(text: string): boolean {
  const lines = text.split("\n", 2000).map((line) => line.trimEnd().replaceAll("\t", "    "));
  return lines.filter((line) => line.length > WIDE_LINE && line.includes(" ".repeat(10))).length >= MIN_LINES;
}
