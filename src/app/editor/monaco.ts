/** Monaco's bare editor, with only the features that Munu uses, and its theme. */
import * as monaco from "monaco-editor/editor";
import MonacoWorker from "monaco-editor/editor/editor.worker?worker";
import "monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands";
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/documentSymbols/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/folding/register";
import "monaco-editor/features/format/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/gotoSymbol/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/quickCommand/register";
import "monaco-editor/features/quickOutline/register";
import "monaco-editor/features/referenceSearch/register";
import "monaco-editor/features/rename/register";
import "monaco-editor/features/snippet/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordHighlighter/register";
import "monaco-editor/features/wordOperations/register";
import type { Span } from "../../engine";
import { useTheme } from "../store/theme";

export { monaco };

self.MonacoEnvironment = { getWorker: () => new MonacoWorker() };

export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Monaco takes only six digits, and the build shortens #ffffff to #fff. */
function colour(name: string): string {
  return token(name).replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
}

/** By token, the parts of Monaco that take its colour. */
const WIDGET_COLOURS = {
  surface: "editor.background input.background peekViewEditor.background",
  "surface-raised": "editorWidget.background menu.background quickInput.background",
  "surface-sunken": `editor.lineHighlightBackground editor.foldBackground textCodeBlock.background list.hoverBackground
    editorHoverWidget.statusBarBackground peekViewTitle.background peekViewResult.background`,
  border:
    "editorWidget.border editorHoverWidget.border menu.border menu.separatorBackground pickerGroup.border widget.border",
  text: `foreground editor.foreground editorWidget.foreground editorLineNumber.activeForeground menu.foreground
    menu.selectionForeground list.activeSelectionForeground quickInputList.focusForeground
    editorSuggestWidget.selectedForeground peekViewResult.selectionForeground`,
  "text-muted": "editorLineNumber.foreground editorLineNumber.dimmedForeground descriptionForeground",
  accent: `focusBorder textLink.foreground list.highlightForeground list.focusHighlightForeground peekView.border
    pickerGroup.foreground inputValidation.infoBorder`,
  "accent-soft": `list.activeSelectionBackground menu.selectionBackground quickInputList.focusBackground
    editorSuggestWidget.selectedBackground peekViewResult.selectionBackground inputValidation.infoBackground`,
  highlight: "peekViewEditor.matchHighlightBackground peekViewResult.matchHighlightBackground",
  fails: "editorError.foreground",
  warning: "editorWarning.foreground editorLightBulb.foreground",
};

function applyTheme(): void {
  monaco.editor.defineTheme("munu", {
    base: useTheme.getState() === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: [
      { token: "", foreground: colour("text") },
      { token: "comment", foreground: colour("text-muted") },
      { token: "keyword", foreground: colour("syntax-keyword") },
      { token: "keyword.operator", foreground: colour("syntax-operator"), fontStyle: "bold" },
      { token: "constant", foreground: colour("syntax-constant") },
      { token: "number", foreground: colour("syntax-constant") },
    ],
    colors: Object.fromEntries(
      Object.entries(WIDGET_COLOURS).flatMap(([name, parts]) =>
        parts.split(/\s+/).map((part) => [part, colour(name)]),
      ),
    ),
  });
  monaco.editor.setTheme("munu");
}

applyTheme();
useTheme.subscribe(applyTheme);
document.fonts.addEventListener("loadingdone", () => monaco.editor.remeasureFonts());

export function rangeOf(model: monaco.editor.ITextModel, { start, end }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}
