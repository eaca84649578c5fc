/**
 * Properties that are given in place of a document's own. They share expressions with the model, so they are read
 * as if they followed the document's text. A span then says whose it is, whichever later phase reports it.
 */
import type { Budget } from "../../../engine/base/budget";
import { type Diagnostic, hasErrors } from "../../../engine/base/diagnostic";
import { inGivenProperty } from "../../../engine/runtime/options";
import type { FiniteModel, GivenText, Property } from "../model/model";
import type { Compiled } from "./modelLanguage";
import { COMPASSION_IGNORED, compassionHints } from "./smv/checks/reach";

export function withGivenProperties(
  compiled: Compiled,
  documentText: string,
  written: readonly string[],
  budget: Budget,
): Compiled {
  if (!compiled.model)
    return { ...compiled, remains: compiled.remains && { ...compiled.remains, properties: [] } };
  const expansions = written.map((text) => compiled.expand?.(text) ?? { text, diagnostics: [] });
  const texts = expansions.map(({ text }) => text);
  const whole = [documentText, ...texts].join("\n");
  const properties: Property[] = [];
  const diagnostics = compiled.diagnostics.filter(({ code }) => code !== COMPASSION_IGNORED);
  for (const [at, expansion] of expansions.entries())
    diagnostics.push(...expansion.diagnostics.map((each) => quoting({ text: written[at], start: 0 }, each)));
  if (hasErrors(diagnostics)) return { model: null, diagnostics };
  const names = new Set<string | undefined>();
  let start = documentText.length + 1;
  for (const text of texts) {
    budget.countWork(text.length);
    const [given, within] = [
      { text, start },
      { start, end: start + text.length },
    ];
    const { property, diagnostics: own } = compiled.reader.readProperty(whole, { within });
    diagnostics.push(...own.map((diagnostic) => quoting(given, diagnostic)));
    if (property?.name && names.has(property.name)) {
      const message = `Another property is called \`${property.name}\`.`;
      diagnostics.push(quoting(given, { severity: "error", code: "duplicate-name", message, span: within }));
    }
    names.add(property?.name);
    if (property) properties.push({ ...property, given });
    start = within.end + 1;
  }
  if (hasErrors(diagnostics)) return { model: null, diagnostics };
  const model = { ...compiled.model, properties };
  // A Kripke structure's own CTL properties do not get this hint either.
  const hints = model.namedStates ? [] : compassionHints(model).map((hint) => placed(model, hint));
  return { model, reader: compiled.reader, diagnostics: [...diagnostics, ...hints] };
}

/** A diagnostic as the user gets it. One about a given property quotes it, and has no place in the document. */
export function placed<D extends Diagnostic>({ properties }: FiniteModel, diagnostic: D): D | Diagnostic {
  if (!properties.at(0)?.given) return diagnostic;
  const ownerOf = ({ span }: Pick<Diagnostic, "span">): GivenText | undefined =>
    properties.findLast(({ given }) => given && given.start <= span.start)?.given;
  const owner = ownerOf(diagnostic);
  if (owner) return quoting(owner, diagnostic);
  return { ...diagnostic, related: diagnostic.related?.filter((place) => !ownerOf(place)) };
}

function quoting({ text, start }: GivenText, diagnostic: Diagnostic): Diagnostic {
  return inGivenProperty(text, diagnostic.span.start - start, diagnostic);
}
