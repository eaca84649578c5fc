/** The editor's services for a text with macros, from those for the text that they expand to. */
import { type Span, spanOf } from "../../base/source";
import { abbreviated } from "../../base/wording";
import type { Macro } from "../preprocessor/macros";
import type { Preprocessed } from "../preprocessor/preprocess";
import type { Completion, Description, NamedSymbol, OutlineEntry } from "./description";
import { placesOf } from "./navigation";

const MAX_SHOWN_LENGTH = 400;

/** All but the diagnostics and the formatter, which would write the macros out. */
export function servicesThrough(
  source: string,
  { map, macros }: Preprocessed,
  expanded: Description,
): Omit<Description, "diagnostics"> {
  const spelt = (spans: readonly Span[]): Span[] => spans.flatMap((span) => map.spellingOf(span) ?? []);
  const symbols = (): NamedSymbol[] => [
    ...macros.map((macro) => symbolOf(source, macro)),
    ...(expanded.symbols?.() ?? [])
      .map((symbol) => ({
        ...symbol,
        declarations: spelt(symbol.declarations),
        references: spelt(symbol.references),
      }))
      .filter((symbol) => placesOf(symbol).length > 0),
  ];
  const entryOf = (entry: OutlineEntry): OutlineEntry => ({
    ...entry,
    span: map.spanOf(entry.span),
    children: entry.children?.map(entryOf),
  });
  return {
    symbols,
    objectToName(name, symbol) {
      const isMade = (span: Span): boolean => map.spellingOf(span) === null;
      const namesakes = (expanded.symbols?.() ?? []).filter((each) => each.name === symbol.name);
      if (namesakes.flatMap(placesOf).some(isMade))
        return `A macro makes \`${symbol.name}\` with \`##\`, so it cannot be renamed here.`;
      const own = new Set(placesOf(symbol).map(({ start }) => start));
      const sharing = symbols().filter((each) => placesOf(each).some(({ start }) => own.has(start)));
      if (sharing.length > 1) return `A macro uses \`${symbol.name}\` for more than one thing.`;
      return expanded.objectToName?.(name, symbol) ?? null;
    },
    hover(offset) {
      const at = map.offsetOf(offset);
      const hover = at === null ? null : expanded.hover?.(at);
      return hover ? { ...hover, span: map.spellingOf(hover.span) ?? map.spanOf(hover.span) } : null;
    },
    completions(offset) {
      // The word being typed lies before the caret.
      const at = map.offsetOf(Math.max(0, offset - 1));
      const found = at === null ? [] : (expanded.completions?.(at + Math.min(offset, 1)) ?? []);
      const known = new Set(macros.filter(({ span }) => span.end < offset).map(({ name }) => name.text));
      const names = [...known].map((label): Completion => ({ label, kind: "definition", detail: "macro" }));
      return found.length > 0 ? [...found, ...names] : [];
    },
    outline: () => expanded.outline?.().map(entryOf) ?? [],
    folds: expanded.folds && (() => expanded.folds?.().map((span) => map.spanOf(span)) ?? []),
  };
}

function symbolOf(source: string, { name, span, uses }: Macro): NamedSymbol {
  return {
    name: name.text,
    kind: "definition",
    declarations: [spanOf(name)],
    references: uses.map(spanOf),
    facts: () => [{ code: `#define ${abbreviated(source.slice(span.start, span.end), MAX_SHOWN_LENGTH)}` }],
  };
}
