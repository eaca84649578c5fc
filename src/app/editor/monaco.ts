/** Monaco's bare editor, with only the features that Munu uses, its labs' languages and its theme. */
import * as monaco from "monaco-editor/editor";
import MonacoWorker from "monaco-editor/editor/editor.worker?worker";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import type { Span } from "../../engine";
import { labs } from "../labs/registry";
import { useTheme } from "../store/theme";

export { monaco };

self.MonacoEnvironment = { getWorker: () => new MonacoWorker() };

for (const { id, tokens, configuration } of new Set(labs.map(({ language }) => language))) {
  monaco.languages.register({ id });
  monaco.languages.setMonarchTokensProvider(id, tokens);
  monaco.languages.setLanguageConfiguration(id, configuration);
}

export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Monaco takes only six digits, and the build shortens #ffffff to #fff. */
function colour(name: string): string {
  return token(name).replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
}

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
    colors: {
      "editor.background": colour("surface"),
      "editor.foreground": colour("text"),
      "editor.lineHighlightBackground": colour("surface-sunken"),
      "editorLineNumber.foreground": colour("text-muted"),
      "editorLineNumber.activeForeground": colour("text"),
      "editorError.foreground": colour("fails"),
      "editorWarning.foreground": colour("warning"),
      "editorWidget.background": colour("surface-raised"),
      "editorWidget.border": colour("border"),
      "editorHoverWidget.border": colour("border"),
      focusBorder: colour("accent"),
    },
  });
  monaco.editor.setTheme("munu");
}

applyTheme();
useTheme.subscribe(applyTheme);
document.fonts.addEventListener("loadingdone", () => monaco.editor.remeasureFonts());

export function rangeOf(model: monaco.editor.ITextModel, { start, end }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}
