/** Monaco is half of all that the IDE fetches. Until the first verdicts show, plain text stands in for it. */
import { type JSX, lazy, Suspense, useEffect, useState } from "react";
import { useEditorLink } from "../editor/editorLink";
import { activeDocument, useDocuments } from "../store/documents";

const Editor = lazy(async () => ({ default: (await import("../editor/Editor")).Editor }));

/** For a lab that marks nothing in the editor, or a first check that takes long. */
const LONGEST_WAIT_MS = 2500;
const LINES_SHOWN = 80;

export function EditorSlot(): JSX.Element {
  const [isDue, setDue] = useState(false);
  const load = (): void => setDue(true);
  useEffect(() => {
    if (isDue) return;
    const timer = setTimeout(() => setDue(true), LONGEST_WAIT_MS);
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
  const standIn = <PlainText onWanted={load} />;
  return isDue ? (
    <Suspense fallback={standIn}>
      <Editor />
    </Suspense>
  ) : (
    standIn
  );
}

function PlainText({ onWanted }: { readonly onWanted: () => void }): JSX.Element {
  const { text } = useDocuments(activeDocument);
  return (
    <div className="fill plain-text" aria-busy onPointerMove={onWanted} onPointerDown={onWanted}>
      {text.split("\n", LINES_SHOWN).map((line, index) => (
        <div key={index}>{line.slice(0, 500)}</div>
      ))}
    </div>
  );
}
