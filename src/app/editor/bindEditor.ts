/** Keeps a Monaco editor in step with the documents, the editor's worker and the lab. */
import type { Diagnostic } from "../../engine";
import { editorWorker } from "../connection/workers";
import { activeDocument, recordText, useDocuments } from "../store/documents";
import { bindIndentation } from "./bindIndentation";
import { bindLanguage } from "./bindLanguage";
import { type GutterMark, useEditorLink } from "./editorLink";
import { historyWay } from "./historyKeys";
import { proseMarkdown } from "./markdown";
import { monaco, rangeOf } from "./monaco";
import { markProblems } from "./problemMarks";
import { isLaidOutWide } from "./wrapping";

type CodeEditor = monaco.editor.IStandaloneCodeEditor;
type Unbind = () => void;

const DIAGNOSE_DELAY_MS = 25;

export function bindEditor(editor: CodeEditor): Unbind {
  const bindings = [
    bindDocuments,
    bindLanguage,
    bindWrapping,
    bindProblems,
    bindGutter,
    bindLight,
    bindCommands,
    bindIndentation,
    bindHistoryKeys,
  ].map((bind) => bind(editor));
  return () => bindings.forEach((unbind) => unbind());
}

/** Each document has a model of its own, and with it its own undo history, caret and scroll position. */
function bindDocuments(editor: CodeEditor): Unbind {
  const models = new Map<string, monaco.editor.ITextModel>();
  const views = new WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>();
  const show = (): void => {
    const { id, text } = activeDocument();
    const model = models.get(id) ?? monaco.editor.createModel(text);
    models.set(id, model);
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    if (model.getValue() !== text) {
      // Another tab has changed it. As an edit, that can be undone.
      model.pushStackElement();
      model.pushEditOperations([], [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
    }
    const before = editor.getModel();
    if (model !== before) {
      if (before) views.set(before, editor.saveViewState());
      editor.setModel(model);
      editor.restoreViewState(views.get(model) ?? null);
    }
    for (const [other, closed] of models) {
      if (useDocuments.getState().documents.some((document) => document.id === other)) continue;
      closed.dispose();
      models.delete(other);
    }
  };
  show();
  editor.onDidChangeModelContent(() => recordText(editor.getValue()));
  return useDocuments.subscribe(show);
}

/** Decided when a text arrives, and never while the user types. */
function bindWrapping(editor: CodeEditor): Unbind {
  const wrap = (isOn: boolean): void => editor.updateOptions({ wordWrap: isOn ? "on" : "off" });
  const decide = (): void => wrap(!isLaidOutWide(editor.getValue()));
  decide();
  editor.onDidChangeModel(decide);
  editor.onDidChangeModelContent(({ changes }) => {
    if (changes.some(({ text }) => 2 * text.length > editor.getModel()!.getValueLength())) decide();
  });
  const action = editor.addAction({
    id: "toggle-wrapping",
    label: "Wrap Long Lines, or Not",
    keybindings: [monaco.KeyMod.Alt | monaco.KeyCode.KeyZ],
    contextMenuGroupId: "view",
    run: () => wrap(editor.getRawOptions().wordWrap === "off"),
  });
  return () => action.dispose();
}

function bindProblems(editor: CodeEditor): Unbind {
  let diagnosed: { text: string; diagnostics: readonly Diagnostic[] } | null = null;
  let isAsking = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const show = (): void => {
    const { text } = activeDocument();
    const sources = [diagnosed, useEditorLink.getState().annotations].filter(
      (source) => source?.text === text,
    );
    if (sources.length > 0)
      markProblems(
        editor.getModel()!,
        sources.flatMap((source) => source?.diagnostics ?? []),
      );
  };
  const diagnose = async (): Promise<void> => {
    // One question is out at a time, so that typing in a large text builds up no queue.
    if (isAsking) return;
    isAsking = true;
    const { name, text } = activeDocument();
    // The lab's own run meets the same fault, and reports it.
    const diagnostics = await editorWorker
      .call((services) => services.diagnose({ name, text }))
      .catch(() => []);
    isAsking = false;
    diagnosed = { text, diagnostics };
    if (activeDocument().text === text && activeDocument().name === name) show();
    else schedule();
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void diagnose(), DIAGNOSE_DELAY_MS);
  };
  schedule();
  editor.onDidChangeModelContent(schedule);
  editor.onDidChangeModel(schedule);
  editor.onDidChangeModelLanguage(schedule);
  const unsubscribe = useEditorLink.subscribe((link, before) => {
    if (link.annotations !== before.annotations) show();
  });
  return () => {
    clearTimeout(timer);
    unsubscribe();
  };
}

function bindGutter(editor: CodeEditor): Unbind {
  const decorations = editor.createDecorationsCollection();
  let marks: readonly GutterMark[] = [];
  const show = (): void => {
    const { annotations } = useEditorLink.getState();
    const stale = annotations !== null && (!annotations.marks || annotations.text !== activeDocument().text);
    editor.getContainerDomNode().dataset.staleMarks = String(stale);
    if (stale) return;
    marks = annotations?.marks ?? [];
    decorations.set(
      marks.map(({ span, kind, message }) => ({
        range: rangeOf(editor.getModel()!, { start: span.start, end: span.start }),
        options: {
          glyphMarginClassName: `gutter-mark gutter-${kind}`,
          glyphMarginHoverMessage: { value: proseMarkdown(message) },
        },
      })),
    );
  };
  show();
  editor.onDidChangeModelContent(show);
  editor.onMouseDown(({ target }) => {
    if (target.type !== monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN) return;
    marks
      .find((_, index) => decorations.getRange(index)?.startLineNumber === target.position.lineNumber)
      ?.onChoose?.();
  });
  return useEditorLink.subscribe((link, before) => {
    if (link.annotations !== before.annotations) show();
  });
}

function bindLight(editor: CodeEditor): Unbind {
  const decorations = editor.createDecorationsCollection();
  const show = (): void => {
    const { lit } = useEditorLink.getState();
    if (!lit) return decorations.clear();
    const range = rangeOf(editor.getModel()!, lit);
    decorations.set([{ range, options: { className: "lit-span" } }]);
    if (!editor.hasTextFocus()) editor.revealLineInCenterIfOutsideViewport(range.startLineNumber);
  };
  show();
  return useEditorLink.subscribe((link, before) => {
    if (link.lit !== before.lit) show();
  });
}

function bindHistoryKeys(editor: CodeEditor): Unbind {
  const onKeyDown = (event: KeyboardEvent): void => {
    const way = event.defaultPrevented ? null : historyWay(event);
    if (!way) return;
    event.preventDefault();
    void editor.getModel()?.[way]();
  };
  addEventListener("keydown", onKeyDown);
  return () => removeEventListener("keydown", onKeyDown);
}

function bindCommands(editor: CodeEditor): Unbind {
  useEditorLink.setState({
    commands: {
      edit(edits) {
        // A lab's edit needs no indenting, so it does not wait for the language.
        const { readOnly = false } = editor.getRawOptions();
        editor.updateOptions({ readOnly: false });
        editor.pushUndoStop();
        editor.executeEdits(
          "lab",
          edits.map(({ span, text }) => ({ range: rangeOf(editor.getModel()!, span), text })),
        );
        editor.pushUndoStop();
        editor.updateOptions({ readOnly });
      },
      focus: () => editor.focus(),
      run(action) {
        editor.focus();
        editor.trigger("menu", action, null);
      },
      travel: (way) => void editor.getModel()?.[way](),
      reveal(span) {
        const range = rangeOf(editor.getModel()!, span);
        editor.setSelection(range);
        editor.revealRangeInCenterIfOutsideViewport(range);
        editor.focus();
      },
    },
  });
  return () => useEditorLink.setState({ commands: null });
}
