/** What the editor knows about a `.ltl` document. */
import type { Span } from "../../../../engine/base/source";
import type {
  Completion,
  Description,
  HoverFacts,
  NamedSymbol,
} from "../../../../engine/syntax/editing/description";
import { touches } from "../../../../engine/syntax/editing/navigation";
import { readingsOf } from "../../../../engine/syntax/editing/readings";
import { isPlainName } from "./lexicon";
import { readLtl, type LtlDocument } from "./read";
import { labelOf, type Written } from "./written";

const OPERATORS: Completion[] = Object.entries({
  X: "next",
  F: "eventually",
  G: "always",
  U: "until",
  V: "release",
  W: "weak until",
  M: "strong release",
  Y: "previously",
  Z: "previously, or at the start",
  O: "once",
  H: "historically",
  S: "since",
  T: "triggered",
}).map(([label, detail]) => ({ label, kind: "operator", detail }));

const PATTERNS: Completion[] = Object.entries({
  response: "G (${1:request} -> F ${2:grant})",
  precedence: "!${2:effect} W ${1:cause}",
  fairness: "G F ${1:enabled} -> G F ${2:taken}",
  stability: "F G ${1:stable}",
  word: "word {${1}} loop {${2}}",
}).map(([label, snippet]) => ({
  label,
  kind: "snippet",
  snippet,
  detail: snippet.replace(/\$\{\d:?(\w*)\}/g, "$1"),
}));

export function describeLtl(text: string): Description {
  const document = readLtl(text);
  const symbols = (): NamedSymbol[] => symbolsOf(document, text);
  return {
    diagnostics: document.diagnostics,
    symbols,
    objectToName: (name) => (isPlainName(name) ? null : `\`${name}\` would not be read as one name.`),
    hover: (offset) => hoverAt(document, offset),
    completions: (offset) => [
      ...symbols()
        .filter(({ declarations, references }) =>
          [...declarations, ...references].some((span) => !touches(span, offset)),
        )
        .map(({ name, kind }) => ({ label: name, kind })),
      ...OPERATORS,
      ...PATTERNS,
    ],
    outline: () =>
      document.statements.map(({ name, written, span }) => ({
        name: name?.name ?? labelOf(written),
        kind: "property",
        span,
      })),
  };
}

function symbolsOf({ statements, uses, spellings }: LtlDocument, text: string): NamedSymbol[] {
  const places = new Map<string, Span[]>();
  for (const { name, span } of uses) {
    if (!places.has(name)) places.set(name, []);
    places.get(name)?.push({ start: span.start, end: span.end });
  }
  const atoms = [...places].filter(([name]) => spellings.has(name));
  return [
    ...atoms.map(([name, references]): NamedSymbol => ({
      name: spellings.get(name) ?? name,
      kind: "variable",
      declarations: [],
      references,
    })),
    ...statements.flatMap(({ name, written }): NamedSymbol[] => {
      if (!name || spellings.has(name.name)) return [];
      const facts = [{ code: text.slice(written.span.start, written.span.end) }];
      return [
        {
          name: name.name,
          kind: "definition",
          declarations: [name.span],
          references: places.get(name.name) ?? [],
          facts: () => facts,
        },
      ];
    }),
  ];
}

/** The readings of the innermost operator's formula. */
function hoverAt({ statements }: LtlDocument, offset: number): HoverFacts | null {
  let found: Written | undefined;
  let inner = statements.find(({ written }) => touches(written.span, offset))?.written;
  for (; inner?.operator; inner = inner.parts.find(({ span }) => span.start <= offset && offset < span.end))
    found = inner;
  return found
    ? { span: { start: found.span.start, end: found.span.end }, facts: readingsOf(found.formula) }
    : null;
}
