import { leadingCount } from "./bisection";

/** A stretch of a document's text, as UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Line and column, both counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A named text. The extension of the name tells its kind. */
export interface TextDocument {
  readonly name: string;
  readonly text: string;
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

/** The place alone of something that has more to it, such as a token. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function cover(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** Applies edits whose spans refer to `text` and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of [...edits].sort((a, b) => a.span.start - b.span.start)) {
    result += text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return result + text.slice(copied);
}

/** Turns offsets into positions, under any line ending. */
export class LineMap {
  private readonly starts: number[] = [0];

  constructor(private readonly text: string) {
    for (const match of text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
  }

  positionOf(offset: number): Position {
    const line = Math.max(
      1,
      leadingCount(this.starts, (start) => start <= offset),
    );
    return { line, column: offset - this.starts[line - 1] + 1 };
  }

  lineText(line: number): string {
    return this.text.slice(this.starts[line - 1], this.starts[line]).replace(/[\r\n]+$/, "");
  }
}
