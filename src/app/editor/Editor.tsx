import { type JSX, useEffect, useRef } from "react";
import { bindEditor } from "./bindEditor";
import "./editor.css";
import { monaco, token } from "./monaco";
import "./providers";

/** While one of these holds, Escape has something to close. */
const CLOSED_BY_ESCAPE =
  `findWidgetVisible editorHasMultipleSelections markersNavigationVisible codeActionMenuVisible
  suggestWidgetVisible renameInputVisible referenceSearchVisible inSnippetMode messageVisible`.split(/\s+/);

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: "Document text",
  automaticLayout: true,
  fontSize: 13,
  lineHeight: 20,
  tabSize: 2,
  // Not after a dot, which is part of a name.
  wordWrapBreakAfterCharacters: " \t,;&|)}",
  wrappingIndent: "indent",
  padding: { top: 10, bottom: 10 },
  glyphMargin: true,
  wordBasedSuggestions: "off",
  // The text is what was typed: only Tab accepts a suggestion, and no bracket is added.
  acceptSuggestionOnEnter: "off",
  acceptSuggestionOnCommitCharacter: false,
  autoClosingBrackets: "never",
  autoClosingQuotes: "never",
  autoSurround: "never",
  // The rest is in bindIndentation.ts.
  autoIndent: "keep",
  quickSuggestions: { other: "on", comments: "off", strings: "off" },
  suggest: { snippetsPreventQuickSuggestions: false, matchOnWordStartOnly: true },
  suggestLineHeight: 22,
  gotoLocation: { multipleDefinitions: "goto" },
  unusualLineTerminators: "off",
  dropIntoEditor: { enabled: false },
  stickyScroll: { enabled: false },
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 10,
  minimap: { enabled: false },
  guides: { indentation: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 8, horizontalScrollbarSize: 8, useShadows: false },
  renderLineHighlightOnlyWhenFocus: true,
  matchBrackets: "near",
  fixedOverflowWidgets: true,
};

/** The editor of the active document. */
export function Editor(): JSX.Element {
  const container = useRef<HTMLElement>(null);
  useEffect(() => {
    const editor = monaco.editor.create(container.current!, { ...OPTIONS, fontFamily: token("font-code") });
    const unbind = bindEditor(editor);
    // Escape hands the keyboard back to the player, once it has nothing else to close.
    editor.addCommand(
      monaco.KeyCode.Escape,
      () => (document.activeElement as HTMLElement | null)?.blur(),
      ["editorTextFocus", ...CLOSED_BY_ESCAPE.map((key) => `!${key}`)].join(" && "),
    );
    return () => {
      unbind();
      editor.dispose();
    };
  }, []);
  // Monaco puts its menus beside the editor, and gives its colours only to elements of this class.
  return <section className="fill monaco-component" aria-label="Editor" ref={container} />;
}
