import { useMemo, useRef, useState } from "react";
import type { SketchingServices } from "../../sketching/api";
import type { Sketch } from "../../language/kripke/sketch";
import type { Stroke } from "../../language/kripke/redraw";
import { usePulled } from "../../../../app/connection/usePulled";
import { type Remote, WorkerLost } from "../../../../app/connection/WorkerClient";
import { checkingWorker } from "../../../../app/connection/workers";
import { editDocument, travelInHistory, useEditorLink } from "../../../../app/editor/editorLink";
import { activeDocument, createDocument, type OpenDocument } from "../../../../app/store/documents";

export interface Sketching {
  readonly sketch: Sketch | null;
  /** Why the last stroke was not made. */
  readonly refusal: string | null;
  /**
   * Edits the text, as one step of undo. The strokes are planned when their turn comes, on the structure
   * that earlier ones have left. It resolves to whether they were made, once the drawing shows them.
   */
  readonly draw: (plan: (sketch: Sketch) => readonly Stroke[]) => Promise<boolean>;
  readonly travel: (way: "undo" | "redo") => void;
  readonly convert: () => void;
}

/** These questions need no open model, so a new worker can answer them as well as a lost one. */
async function ask<T>(question: (sketching: Remote<SketchingServices>) => Promise<T>): Promise<T> {
  const call = (): Promise<T> => checkingWorker.call(({ sketching }) => question(sketching));
  try {
    return await call();
  } catch (error) {
    if (error instanceof WorkerLost) return call();
    throw error;
  }
}

export function useSketch({ id, text }: OpenDocument): Sketching {
  const { value: pulled } = usePulled(
    useMemo(() => () => ask((sketching) => sketching.sketch(text)), [text]),
  );
  const [drawn, setDrawn] = useState<{ readonly text: string; readonly sketch: Sketch } | null>(null);
  const [refused, setRefused] = useState<{ readonly text: string; readonly refusal: string } | null>(null);
  const queue = useRef<Promise<unknown>>(Promise.resolve());

  /** `work` says why it refused, or null. */
  const inTurn = (work: (document: OpenDocument) => Promise<string | null> | null): Promise<boolean> => {
    const done = queue.current.then(async () => {
      const document = activeDocument();
      if (document.id !== id) return false;
      const refusal = await work(document)?.catch((error: unknown) => `The checker failed. ${String(error)}`);
      setRefused(refusal ? { text: document.text, refusal } : null);
      return !refusal;
    });
    queue.current = done;
    return done;
  };

  return {
    sketch: drawn?.text === text ? drawn.sketch : pulled,
    refusal: refused?.text === text ? refused.refusal : null,
    draw: (plan) =>
      inTurn(async (before) => {
        if (!useEditorLink.getState().commands) return "The editor is still loading.";
        const strokes = plan(await ask((sketching) => sketching.sketch(before.text)));
        const after = await ask((sketching) => sketching.redraw(before.text, strokes));
        if ("refusal" in after) return after.refusal;
        const sketch = await ask((sketching) => sketching.sketch(after.text));
        if (activeDocument() !== before) return "The text changed meanwhile.";
        setDrawn({ text: after.text, sketch });
        if (after.edits.length > 0) editDocument(after.edits);
        return null;
      }),
    travel: (way) =>
      void inTurn(() => {
        travelInHistory(way);
        return null;
      }),
    convert: () =>
      void inTurn(async ({ name, text: source }) => {
        const converted = await ask((sketching) => sketching.convertToSmv(source));
        if ("refusal" in converted) return converted.refusal;
        createDocument({ name: name.replace(/\.kripke$/i, ".smv"), text: converted.text });
        return null;
      }),
  };
}
