import { type JSX, useEffect, useRef } from "react";
import { bindEditor } from "./bindEditor";
import "./editor.css";
import { monaco, token } from "./monaco";

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: "Document text",
  automaticLayout: true,
  fontSize: 13,
  lineHeight: 20,
  tabSize: 2,
  wordWrap: "on",
  wrappingIndent: "indent",
  padding: { top: 10, bottom: 10 },
  glyphMargin: true,
  folding: false,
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
      "!findWidgetVisible && !editorHasMultipleSelections && !markersNavigationVisible && !codeActionMenuVisible",
    );
    return () => {
      unbind();
      editor.dispose();
    };
  }, []);
  return <section className="fill" aria-label="Editor" ref={container} />;
}
