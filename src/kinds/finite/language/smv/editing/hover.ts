/** The hover of keywords, operators and properties. That of names comes with their symbols. */
import { type Span, spanOf } from "../../../../../engine/base/source";
import type { Fact, HoverFacts } from "../../../../../engine/syntax/editing/description";
import type { Term } from "../parsing/syntax";
import { termsOf } from "./declarations";
import { GLOSSARY } from "./glossary";
import type { SmvFile } from "./nameFacts";
import { bracketedFacts, propertyFacts } from "./termReadings";
import { indexAt } from "./tokenPlaces";

export function hoverAt(file: SmvFile, offset: number): HoverFacts | null {
  const { syntax, names } = file;
  const holds = ({ span }: { span: Span }): boolean => span.start <= offset && offset < span.end;
  const index = indexAt(syntax.tokens, offset);
  const token = syntax.tokens[index];
  if (!token || offset >= token.end) return null;
  const isDeclared = names.resolve(index).length > 0;
  const meaning = isDeclared ? undefined : GLOSSARY.get(token.text);
  const facts: Fact[] = meaning ? [{ label: token.text, text: meaning }] : [];
  const item = syntax.modules.find(holds)?.items.find(holds);
  if (item?.kind === "property") facts.push(...propertyFacts(file, item));
  else if (item && !isDeclared) {
    // The outermost run of operators round the token: a `case` or a call starts a new one.
    let outermost: Term | undefined;
    for (let term = termsOf(item).find(holds); term; term = term.operands.find(holds))
      outermost = /^(operator|temporal|group)$/.test(term.kind) ? (outermost ?? term) : undefined;
    if (outermost) facts.push(...bracketedFacts(syntax, outermost));
  }
  return facts.length > 0 ? { span: spanOf(token), facts } : null;
}
