/** Writes the preprocessed text, and leads from its places back to the source. */
import { leadingCount } from "../../base/bisection";
import type { Diagnostic, Fix } from "../../base/diagnostic";
import type { Span, TextEdit } from "../../base/source";
import type { SourceToken } from "./tokens";

/** A call of a macro with its expansion, or what is left out. */
export interface Rewrite {
  readonly span: Span;
  readonly tokens: readonly SourceToken[];
}

/** A stretch of the result: copied text, or one token of an expansion. */
interface Piece extends Span {
  /** Where the source has the same characters, if it does. */
  readonly origin: number | null;
  /** Of an expansion: the outermost call. */
  readonly call?: Span;
}

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Whether two characters would run together into one token or a comment's opening. */
function wouldJoin(left: string, right: string): boolean {
  return /^(?:[\w$]{2}|[-+*/%&|^<>=!:#.]{2})$/.test(left + right);
}

export class SourceMap {
  readonly text: string;
  private readonly pieces: Piece[] = [];

  /** Both lists are in order. A removal that lies within a rewrite has no effect. */
  constructor(source: string, rewrites: readonly Rewrite[], removals: readonly TextEdit[]) {
    const parts: string[] = [];
    let [length, last, sourceEnd] = [0, "", -1];
    const write = (text: string, origin: number | null, isSpaced: boolean, call?: Span): void => {
      if (text === "") return;
      const space = isSpaced || (origin !== sourceEnd && wouldJoin(last, text[0])) ? " " : "";
      const start = length + space.length;
      this.pieces.push({ start, end: start + text.length, origin, call });
      parts.push(space + text);
      [length, last, sourceEnd] = [
        start + text.length,
        text[text.length - 1],
        origin === null ? -1 : origin + text.length,
      ];
    };
    let [copied, isSpaceDue] = [0, false];
    for (const change of [...rewrites, ...removals].sort((a, b) => a.span.start - b.span.start)) {
      const { span } = change;
      if (span.start < copied) continue;
      write(source.slice(copied, span.start), copied, isSpaceDue);
      isSpaceDue &&= span.start === copied;
      copied = span.end;
      if ("text" in change) {
        isSpaceDue ||= change.text !== "";
        // What a continuation parts belongs together.
        if (sourceEnd === span.start) sourceEnd = span.end;
        continue;
      }
      for (const [index, { text, start, end, isMade, isSpaced }] of change.tokens.entries()) {
        const origin = isMade || end - start !== text.length ? null : start;
        write(text, origin, index > 0 ? isSpaced : isSpaceDue, span);
        isSpaceDue = false;
      }
    }
    write(source.slice(copied), copied, isSpaceDue);
    this.text = parts.join("");
  }

  /** The place to blame. For what comes from a macro's body, that is the call. */
  spanOf({ start, end }: Span): Span {
    const first = this.pieceAt(start);
    const last = this.pieceAt(Math.max(start, end - 1));
    if (!first || !last) return { start: 0, end: 0 };
    const spelling = this.spellingOf({ start, end });
    if (spelling && first.call && contains(first.call, spelling)) return spelling;
    const copiedFrom = (piece: Piece, offset: number): number =>
      (piece.origin ?? 0) + Math.max(0, Math.min(offset, piece.end) - piece.start);
    return {
      start: first.call?.start ?? copiedFrom(first, start),
      end: last.call?.end ?? copiedFrom(last, end),
    };
  }

  /** Where the source has just these characters, be it in a macro's body or argument. */
  spellingOf({ start, end }: Span): Span | null {
    const piece = this.pieceAt(start);
    if (!piece || piece.origin === null || !contains(piece, { start, end })) return null;
    return { start: piece.origin + start - piece.start, end: piece.origin + end - piece.start };
  }

  /** The first place in the result that has the source's character at `offset`, or else the end of a piece. */
  offsetOf(offset: number): number | null {
    const within = (slack: number): Piece | undefined =>
      this.pieces.find(
        ({ origin, start, end }) =>
          origin !== null && origin <= offset && offset < origin + end - start + slack,
      );
    const piece = within(0) ?? within(1);
    return piece ? piece.start + offset - (piece.origin ?? 0) : null;
  }

  /** Null if it would edit what a macro made: every other use of that macro or argument would change too. */
  fixOf({ title, edits }: Fix): Fix | null {
    const moved = edits.flatMap(({ span, text }) => {
      const spelling = this.pieceAt(span.start)?.call ? null : this.spellingOf(span);
      return spelling ? { span: spelling, text } : [];
    });
    return moved.length === edits.length ? { title, edits: moved } : null;
  }

  diagnosticOf({ span, related, fixes, ...rest }: Diagnostic): Diagnostic {
    const places = (related ?? []).map((place) => ({ ...place, span: this.spanOf(place.span) }));
    const [blamed, spelling] = [this.spanOf(span), this.spellingOf(span)];
    if (spelling && !contains(blamed, spelling)) places.push({ span: spelling, message: "In this macro" });
    const possible = (fixes ?? []).flatMap((fix) => this.fixOf(fix) ?? []);
    return {
      ...rest,
      span: blamed,
      ...(places.length > 0 && { related: places }),
      ...(possible.length > 0 && { fixes: possible }),
    };
  }

  private pieceAt(offset: number): Piece | undefined {
    return this.pieces[Math.max(0, leadingCount(this.pieces, ({ start }) => start <= offset) - 1)];
  }
}
