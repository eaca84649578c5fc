/**
 * Renaming in any language. The renamed text is described again, and the rename is refused unless every
 * place still belongs to one symbol: that catches a keyword, a malformed name and a captured name alike.
 */
import type { Diagnostic } from "../../base/diagnostic";
import { applyEdits, LineMap, type TextEdit } from "../../base/source";
import type { Describe, Description, NamedSymbol } from "./description";
import { occurrenceAt, placesOf } from "./navigation";

export type Renaming = { readonly edits: readonly TextEdit[] } | { readonly refusal: string };

export function renameAt(
  text: string,
  description: Description,
  describe: Describe,
  offset: number,
  name: string,
): Renaming {
  const symbols = description.symbols?.() ?? [];
  const symbol = occurrenceAt(symbols, offset)?.symbol;
  if (!symbol) return { refusal: "There is no name here to rename." };
  if (name === symbol.name) return { edits: [] };
  const objection = description.objectToName?.(name, symbol);
  if (objection) return { refusal: objection };
  const rival = symbols.find((other) => other.name === name && shareScope(symbol, other));
  if (rival) {
    const { line } = new LineMap(text).positionOf((rival.declarations[0] ?? rival.references[0])?.start ?? 0);
    return { refusal: `\`${name}\` is already the name of the ${rival.kind} on line ${line}.` };
  }
  const edits = placesOf(symbol).map((span) => ({ span, text: name }));
  const after = describe(applyEdits(text, edits));
  const renamed = after.symbols?.() ?? [];
  const same = occurrenceAt(renamed, edits[0].span.start);
  const isWhole = same !== null && same.span.end - same.span.start === name.length;
  if (!isWhole) return { refusal: `\`${name}\` cannot be a name here.` };
  if (placesOf(same.symbol).length !== edits.length || renamed.length !== symbols.length)
    return { refusal: `\`${name}\` would be confused with another use of that name.` };
  const known = new Set(errorsOf(description).map(({ code }) => code));
  const fresh = errorsOf(after).find(({ code }) => !known.has(code));
  return fresh ? { refusal: `That would make an error: ${fresh.message}` } : { edits };
}

function errorsOf({ diagnostics }: Description): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

function shareScope(a: NamedSymbol, b: NamedSymbol): boolean {
  return a.scope === undefined || b.scope === undefined || a.scope === b.scope;
}
