/** What the editor's worker offers, for every kind of document. It builds no BDDs, so it answers while a check runs. */
import type { Diagnostic } from "../base/diagnostic";
import type { Span, TextDocument, TextEdit } from "../base/source";
import type {
  Completion,
  Describe,
  Description,
  HoverFacts,
  NamedSymbol,
  OutlineEntry,
} from "../syntax/editing/description";
import { editsBetween, foldsOf, hoverAt, occurrenceAt, placesOf } from "../syntax/editing/navigation";
import { renameAt, type Renaming } from "../syntax/editing/rename";
import { decodeText } from "../syntax/encoding";

export type { Completion, Fact, HoverFacts, OutlineEntry } from "../syntax/editing/description";

/** A name under the caret, with all the places of its symbol. */
export interface NamePlaces {
  readonly span: Span;
  readonly declarations: readonly Span[];
  /** In order, with the declarations. */
  readonly places: readonly Span[];
}

export interface EditorServices {
  diagnose(document: TextDocument): Promise<readonly Diagnostic[]>;
  hover(document: TextDocument, offset: number): Promise<HoverFacts | null>;
  complete(document: TextDocument, offset: number): Promise<readonly Completion[]>;
  nameAt(document: TextDocument, offset: number): Promise<NamePlaces | null>;
  rename(document: TextDocument, offset: number, name: string): Promise<Renaming>;
  outline(document: TextDocument): Promise<readonly OutlineEntry[]>;
  folds(document: TextDocument): Promise<readonly Span[]>;
  format(document: TextDocument): Promise<TextEdit[]>;
  decode(bytes: Uint8Array): string;
}

/** Loads `editing/EXTENSION.ts` from the folder that reads such files, given an extension in lower case and without its dot. */
export type LoadLanguage = (extension: string) => Promise<{ readonly describe: Describe }> | undefined;

const describeNothing: Describe = () => ({ diagnostics: [] });

export function createEditorServices(load: LoadLanguage): EditorServices {
  let latest: { text: string; describe: Describe; description: Description } | null = null;

  async function ask<T>(
    { name, text }: TextDocument,
    question: (description: Description, describe: Describe) => T,
  ): Promise<T> {
    const describe = (await load(name.split(".").pop()!.toLowerCase()))?.describe ?? describeNothing;
    if (latest?.text !== text || latest.describe !== describe)
      latest = { text, describe, description: withSymbolsKept(describe(text)) };
    return question(latest.description, describe);
  }

  return {
    diagnose: (document) => ask(document, ({ diagnostics }) => diagnostics),
    hover: (document, offset) => ask(document, (description) => hoverAt(description, offset)),
    complete: (document, offset) => ask(document, (description) => description.completions?.(offset) ?? []),
    nameAt: (document, offset) =>
      ask(document, (description) => {
        const found = occurrenceAt(description.symbols?.() ?? [], offset);
        if (!found) return null;
        return { span: found.span, declarations: found.symbol.declarations, places: placesOf(found.symbol) };
      }),
    rename: (document, offset, name) =>
      ask(document, (description, describe) => renameAt(document.text, description, describe, offset, name)),
    outline: (document) => ask(document, (description) => description.outline?.() ?? []),
    folds: (document) => ask(document, foldsOf),
    format: (document) =>
      ask(document, (description) => editsBetween(document.text, description.format?.() ?? document.text)),
    decode: decodeText,
  };
}

function withSymbolsKept(description: Description): Description {
  let symbols: readonly NamedSymbol[] | undefined;
  const kept = { symbols: () => (symbols ??= description.symbols?.() ?? []) };
  // Inheriting keeps the methods of a description that is an instance of a class.
  return Object.assign(Object.create(description) as Description, kept);
}
