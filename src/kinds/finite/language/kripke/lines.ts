/** Edits of whole statements that leave comments, indentation and line endings as they are. */
import type { Span, TextEdit } from "../../../../engine/base/source";
import type { KripkeSyntax } from "./syntax";

function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !/[\r\n]/.test(text[start - 1])) start--;
  return start;
}

/** A line break, and the indentation of the line that holds `offset`. */
function breakAt(text: string, offset: number): string {
  const indent = /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0];
  return (/\r\n?|\n/.exec(text)?.[0] ?? "\n") + indent;
}

/** Adds lines after a statement and the comments on its last line; with none, at the end of the text. */
export function lineAfter(
  { text, comments, statements }: KripkeSyntax,
  anchor: { span: Span } | undefined,
  lines: string,
): TextEdit {
  const separator = breakAt(text, anchor?.span.start ?? 0);
  const added = lines.replaceAll("\n", separator);
  if (!anchor) {
    const span = { start: text.length, end: text.length };
    return { span, text: (/(^|[\r\n])$/.test(text) ? "" : separator) + added + separator };
  }
  const spans = [...comments, ...statements.map(({ span }) => span)];
  let { end } = anchor.span;
  for (;;) {
    const lineEnd = end + text.slice(end).search(/[\r\n]|$/);
    end = spans.find((span) => span.start < lineEnd && lineEnd < span.end)?.end ?? lineEnd;
    if (end === lineEnd) return { span: { start: end, end }, text: separator + added };
  }
}

/** Puts lines in a statement's place, followed by any comments that were inside it. With no lines, it is removed. */
export function replaceStatement(
  { text, comments }: KripkeSyntax,
  span: Span,
  lines: readonly string[],
): TextEdit {
  const separator = breakAt(text, span.start);
  const inside = comments.filter(({ start }) => span.start < start && start < span.end);
  const kept = inside.map(({ start, end }) => separator + text.slice(start, end)).join("");
  if (lines.length > 0 || kept) return { span, text: lines.join(separator) + (kept && kept + separator) };
  const start = lineStart(text, span.start);
  const [after, lineBreak] = /^[ \t]*;?[ \t]*(\r\n?|\n)?/.exec(text.slice(span.end)) as RegExpExecArray;
  const isAlone = lineBreak !== undefined && text.slice(start, span.start).trim() === "";
  const end = span.end + after.length - (isAlone ? 0 : (lineBreak?.length ?? 0));
  return { span: { start: isAlone ? start : span.start, end }, text: "" };
}
