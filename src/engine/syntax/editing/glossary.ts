/** The editor's services for a small language: its symbols, and a sentence on each of its words. */
import type { Completion, Description, HoverFacts, NamedSymbol, OutlineEntry } from "./description";

export type Glossary = Readonly<Record<string, string>>;

const WORD_REACH = 32;

export function describeByGlossary(
  text: string,
  script: Pick<Description, "diagnostics"> & {
    readonly symbols: readonly NamedSymbol[];
    readonly outline: readonly OutlineEntry[];
  },
  glossary: Glossary,
  snippets: Glossary,
  word = /\w+/g,
): Description {
  const hover = (offset: number): HoverFacts | null => {
    const from = Math.max(0, offset - WORD_REACH);
    for (const match of text.slice(from, offset + WORD_REACH).matchAll(word)) {
      const span = { start: from + match.index, end: from + match.index + match[0].length };
      if (span.start <= offset && offset <= span.end && Object.hasOwn(glossary, match[0]))
        return { span, facts: [{ text: glossary[match[0]] }] };
    }
    return null;
  };
  const completions = (offset: number): Completion[] => {
    const names = script.symbols.filter(
      ({ declarations: [{ start, end }] }) => offset < start || offset > end,
    );
    return [
      ...new Map(names.map(({ name, kind }) => [name, { label: name, kind }])).values(),
      ...Object.entries(glossary).map(([label, documentation]): Completion => ({
        label,
        kind: "keyword",
        documentation,
        snippet: snippets[label],
      })),
    ];
  };
  return {
    diagnostics: script.diagnostics,
    symbols: () => script.symbols,
    outline: () => script.outline,
    hover,
    completions,
  };
}
