/** Monaco's language features for every kind of document. Each is one question to the editor's worker. */
import type { Completion, EditorServices, OutlineEntry, Span, TextDocument, TextEdit } from "../../engine";
import type { Remote } from "../connection/WorkerClient";
import { editorWorker } from "../connection/workers";
import { activeDocument } from "../store/documents";
import { outdentingFor } from "./bindIndentation";
import { factMarkdown, proseMarkdown, withQuotes } from "./markdown";
import { monaco, rangeOf } from "./monaco";

type Model = monaco.editor.ITextModel;

const { languages } = monaco;
const { CompletionItemKind: ItemKind, SymbolKind } = languages;

const ITEM_KINDS: Record<Completion["kind"], monaco.languages.CompletionItemKind> = {
  module: ItemKind.Module,
  instance: ItemKind.Struct,
  variable: ItemKind.Variable,
  definition: ItemKind.Function,
  parameter: ItemKind.TypeParameter,
  constant: ItemKind.EnumMember,
  state: ItemKind.Enum,
  property: ItemKind.Property,
  keyword: ItemKind.Keyword,
  operator: ItemKind.Operator,
  snippet: ItemKind.Snippet,
};

const SYMBOL_KINDS: Record<OutlineEntry["kind"], monaco.languages.SymbolKind> = {
  module: SymbolKind.Module,
  instance: SymbolKind.Struct,
  variable: SymbolKind.Variable,
  definition: SymbolKind.Function,
  parameter: SymbolKind.TypeParameter,
  constant: SymbolKind.EnumMember,
  state: SymbolKind.Enum,
  property: SymbolKind.Property,
  section: SymbolKind.Key,
};

/** Null if the worker was lost, or if the text has changed since, so that the answer's spans are of no use. */
async function ask<T>(
  model: Model,
  question: (services: Remote<EditorServices>, document: TextDocument) => Promise<T>,
): Promise<T | null> {
  const version = model.getVersionId();
  const answer = await askAnyway(model, question);
  return !model.isDisposed() && model.getVersionId() === version ? answer : null;
}

function askAnyway<T>(
  model: Model,
  question: (services: Remote<EditorServices>, document: TextDocument) => Promise<T>,
): Promise<T | null> {
  const document = { name: activeDocument().name, text: model.getValue() };
  return editorWorker.call((services) => question(services, document)).catch(() => null);
}

function nameAt(
  model: Model,
  position: monaco.Position,
): Promise<Awaited<ReturnType<EditorServices["nameAt"]>>> {
  return ask(model, (services, document) => services.nameAt(document, model.getOffsetAt(position)));
}

function locations(model: Model, spans: readonly Span[] = []): monaco.languages.Location[] {
  return spans.map((span) => ({ uri: model.uri, range: rangeOf(model, span) }));
}

function textEdit(model: Model, { span, text }: TextEdit): monaco.languages.TextEdit {
  return { range: rangeOf(model, span), text };
}

export function workspaceEdit(model: Model, edits: readonly TextEdit[]): monaco.languages.WorkspaceEdit {
  const versionId = model.getVersionId();
  return {
    edits: edits.map((edit) => ({ resource: model.uri, versionId, textEdit: textEdit(model, edit) })),
  };
}

languages.registerHoverProvider("*", {
  async provideHover(model, position) {
    const hover = await ask(model, (services, document) =>
      services.hover(document, model.getOffsetAt(position)),
    );
    if (!hover) return null;
    const value = hover.facts.map((fact) => factMarkdown(fact, model.getLanguageId())).join("\n\n");
    return { range: rangeOf(model, hover.span), contents: [{ value }] };
  },
});

languages.registerCompletionItemProvider("*", {
  triggerCharacters: ["."],
  async provideCompletionItems(model, position) {
    const { startColumn, endColumn } = model.getWordUntilPosition(position);
    const range = new monaco.Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
    const offset = model.getOffsetAt(position);
    // Monaco itself allows for what is typed while it waits.
    const completions = await askAnyway(model, (services, document) => services.complete(document, offset));
    const suggestions = (completions ?? []).map(({ label, kind, detail, documentation, snippet }, index) => ({
      label: { label, description: detail },
      kind: ITEM_KINDS[kind],
      documentation: documentation && { value: proseMarkdown(documentation) },
      insertText: snippet ?? label,
      insertTextRules: snippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
      additionalTextEdits: snippet ? outdentingFor(model, range, snippet) : undefined,
      sortText: String(index).padStart(6, "0"),
      range,
    }));
    return { suggestions };
  },
});

languages.registerDefinitionProvider("*", {
  async provideDefinition(model, position) {
    const name = await nameAt(model, position);
    return locations(model, name?.declarations.length ? name.declarations : name?.places.slice(0, 1));
  },
});

languages.registerReferenceProvider("*", {
  provideReferences: async (model, position) => locations(model, (await nameAt(model, position))?.places),
});

languages.registerDocumentHighlightProvider("*", {
  provideDocumentHighlights: async (model, position) =>
    locations(model, (await nameAt(model, position))?.places),
});

languages.registerRenameProvider("*", {
  async resolveRenameLocation(model, position) {
    const name = await nameAt(model, position);
    const range = name ? rangeOf(model, name.span) : monaco.Range.fromPositions(position);
    return {
      range,
      text: model.getValueInRange(range),
      rejectReason: name ? undefined : "There is no name here to rename.",
    };
  },
  async provideRenameEdits(model, position, name) {
    const offset = model.getOffsetAt(position);
    const renaming = await ask(model, (services, document) => services.rename(document, offset, name.trim()));
    if (renaming && "edits" in renaming) return workspaceEdit(model, renaming.edits);
    // Monaco would send a `rejectReason` to the console, where nobody sees it.
    if (renaming) showMessage(model, position, renaming.refusal);
    return { edits: [] };
  },
});

interface MessageController extends monaco.editor.IEditorContribution {
  showMessage(message: string, position: monaco.IPosition): void;
}

function showMessage(model: Model, position: monaco.Position, message: string): void {
  const editor = monaco.editor.getEditors().find((each) => each.getModel() === model);
  const messages = editor?.getContribution<MessageController>("editor.contrib.messageController");
  // After the rename has ended: it moves the caret, and that closes a message.
  setTimeout(() => messages?.showMessage(withQuotes(message), position));
}

languages.registerDocumentSymbolProvider("*", {
  async provideDocumentSymbols(model) {
    const symbolOf = ({
      name,
      kind,
      detail = "",
      span,
      children,
    }: OutlineEntry): monaco.languages.DocumentSymbol => ({
      name,
      detail,
      kind: SYMBOL_KINDS[kind],
      tags: [],
      range: rangeOf(model, span),
      selectionRange: rangeOf(model, { start: span.start, end: span.start }),
      children: children?.map(symbolOf),
    });
    return (await ask(model, (services, document) => services.outline(document)))?.map(symbolOf);
  },
});

languages.registerFoldingRangeProvider("*", {
  async provideFoldingRanges(model) {
    const spans = await ask(model, (services, document) => services.folds(document));
    return spans
      ?.map((span) => rangeOf(model, span))
      .map(({ startLineNumber, endLineNumber }) => ({ start: startLineNumber, end: endLineNumber }))
      .filter(({ start, end }) => start < end);
  },
});

languages.registerDocumentFormattingEditProvider("*", {
  async provideDocumentFormattingEdits(model) {
    const edits = await ask(model, (services, document) => services.format(document));
    return edits?.map((edit) => textEdit(model, edit));
  },
});
