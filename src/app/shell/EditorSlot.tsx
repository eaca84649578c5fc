/** Monaco is half of all that the IDE fetches. Until the first verdicts show, plain text stands in for it. */
import { type JSX, lazy, Suspense, useEffect, useState } from "react";
import { checkingWorker } from "../connection/workers";
import { focusEditor, useEditorLink } from "../editor/editorLink";
import { activeDocument, useDocuments } from "../store/documents";

const Editor = lazy(async () => {
  const [{ Editor }] = await Promise.all([
    import("../editor/Editor"),
    import("../editor/languages").then(({ fetchLanguage }) => fetchLanguage(activeDocument().name)),
  ]);
  return { default: Editor };
});

/** For a lab that marks nothing in the editor, or a long first check. It counts once the checker has loaded. */
const CHECK_WAIT_MS = 2500;
/** For a page that never starts the checker. */
const MAX_WAIT_MS = 15_000;
const LINES_SHOWN = 80;

export function EditorSlot(): JSX.Element {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    if (isDue) return;
    const timer = setTimeout(() => setDue(true), MAX_WAIT_MS);
    void checkingWorker.settled.then(() => setTimeout(() => setDue(true), CHECK_WAIT_MS));
    const endings = [
      useDocuments.subscribe(() => setDue(true)),
      useEditorLink.subscribe(({ annotations, isWanted }) => {
        const marks = annotations?.marks ?? [];
        const isWaiting = marks.length > 0 && marks.every(({ kind }) => kind === "pending");
        if (isWanted || (annotations && !isWaiting)) setDue(true);
      }),
    ];
    return () => {
      clearTimeout(timer);
      for (const end of endings) end();
    };
  }, [isDue]);
  const standIn = <PlainText />;
  return isDue ? (
    <Suspense fallback={standIn}>
      <Editor />
    </Suspense>
  ) : (
    standIn
  );
}

function PlainText(): JSX.Element {
  const { text } = useDocuments(activeDocument);
  return (
    <div
      className="fill plain-text"
      role="textbox"
      aria-label="Document text"
      aria-readonly
      aria-busy
      tabIndex={0}
      onFocus={focusEditor}
    >
      {text.split("\n", LINES_SHOWN).map((line, index) => (
        <div key={index}>{line.slice(0, 500)}</div>
      ))}
    </div>
  );
}
