import { useCallback, useEffect, useState } from "react";
import type { OrderChange } from "../language/orderEdits";
import type { TextDocument, TextEdit } from "../../../engine";
import { checkingWorker } from "../../../app/connection/workers";
import { editDocument } from "../../../app/editor/editorLink";
import { historyWay } from "../../../app/editor/historyKeys";
import { activeDocument } from "../../../app/store/documents";
import type { ObddContext } from "./obddContext";

/** The diagram is redrawn first, and a held key makes one edit. */
const WRITE_DELAY_MS = 150;

type Move = { readonly order: readonly string[] } & (
  { readonly phase: "preview" | "unwritten" } | { readonly phase: "written"; readonly text: string }
);

function editFor({ name, text }: TextDocument, change: OrderChange): Promise<TextEdit | null> {
  return checkingWorker.call(({ obdd }) => obdd.orderEdit({ name, text }, change)).catch(() => null);
}

export async function writePin(change: OrderChange): Promise<void> {
  const document = activeDocument();
  const edit = await editFor(document, change);
  if (edit && activeDocument().text === document.text) editDocument([edit]);
}

/** An order that the user chose is drawn at once, and written into the text. It stands until that text `isRead`. */
export function useWrittenOrder(
  { name, text }: TextDocument,
  isRead: boolean,
): [readonly string[] | null, ObddContext["reorder"]] {
  const [move, setMove] = useState<Move | null>(null);
  useEffect(() => {
    if (move?.phase !== "unwritten") return;
    let wanted = true;
    const write = async (): Promise<void> => {
      const edit = await editFor({ name, text }, { kind: "order", order: move.order });
      if (!wanted) return;
      wanted = false;
      if (!edit) return setMove(null);
      const written = text.slice(0, edit.span.start) + edit.text + text.slice(edit.span.end);
      setMove({ order: move.order, phase: "written", text: written });
      if (written !== text) editDocument([edit]);
    };
    const timer = setTimeout(() => void write(), WRITE_DELAY_MS);
    // The editor has no such step yet, and would undo the one before.
    const takeBack = (event: KeyboardEvent): void => {
      if (!wanted || historyWay(event) !== "undo") return;
      event.preventDefault();
      wanted = false;
      setMove(null);
    };
    addEventListener("keydown", takeBack, true);
    return () => {
      removeEventListener("keydown", takeBack, true);
      wanted = false;
      clearTimeout(timer);
    };
  }, [move, name, text]);
  const reorder = useCallback<ObddContext["reorder"]>(
    (order, preview) => setMove({ order, phase: preview ? "preview" : "unwritten" }),
    [],
  );
  return [move && (move.phase !== "written" || (move.text === text && !isRead)) ? move.order : null, reorder];
}
