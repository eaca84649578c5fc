/** What follows from a description, in any language: the symbol at a place, its hover, folds and edits. */
import type { Span, TextEdit } from "../../base/source";
import type { Description, HoverFacts, NamedSymbol, OutlineEntry } from "./description";

export interface Occurrence {
  readonly symbol: NamedSymbol;
  readonly span: Span;
}

/** The end counts, since a caret after a name is at that name. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function placesOf(symbol: NamedSymbol): Span[] {
  const places = new Map([...symbol.declarations, ...symbol.references].map((span) => [span.start, span]));
  return [...places.values()].sort((a, b) => a.start - b.start);
}

export function occurrenceAt(symbols: readonly NamedSymbol[], offset: number): Occurrence | null {
  for (const symbol of symbols) {
    const isHere = (span: Span): boolean => touches(span, offset);
    const span = symbol.declarations.find(isHere) ?? symbol.references.find(isHere);
    if (span) return { symbol, span };
  }
  return null;
}

export function hoverAt(description: Description, offset: number): HoverFacts | null {
  const named = occurrenceAt(description.symbols?.() ?? [], offset);
  const own = description.hover?.(offset) ?? null;
  // The pointer is on a character, so the one after a name is not the name.
  if (!named?.symbol.facts || offset === named.span.end) return own;
  return { span: named.span, facts: [...named.symbol.facts(), ...(own?.facts ?? [])] };
}

export function foldsOf(description: Description): readonly Span[] {
  const spansOf = (entries: readonly OutlineEntry[] = []): Span[] =>
    entries.flatMap(({ span, children }) => [span, ...spansOf(children)]);
  return description.folds?.() ?? spansOf(description.outline?.());
}

/** Where only white space differs, each gap is an edit of its own, so that the caret and marks stay put. */
export function editsBetween(before: string, after: string): TextEdit[] {
  const edits: TextEdit[] = [];
  const skipSpace = (text: string, from: number): number => {
    let end = from;
    while (end < text.length && text.charCodeAt(end) <= 32) end++;
    return end;
  };
  for (let old = 0, fresh = 0; old < before.length || fresh < after.length;) {
    const [oldEnd, freshEnd] = [skipSpace(before, old), skipSpace(after, fresh)];
    if (before[oldEnd] !== after[freshEnd]) {
      edits.push({ span: { start: old, end: before.length }, text: after.slice(fresh) });
      break;
    }
    const gap = after.slice(fresh, freshEnd);
    if (gap !== before.slice(old, oldEnd)) edits.push({ span: { start: old, end: oldEnd }, text: gap });
    [old, fresh] = [oldEnd + 1, freshEnd + 1];
  }
  return edits;
}
