import { type JSX, useCallback } from "react";
import type { TextDocument } from "../../../engine";
import { usePulled } from "../../connection/usePulled";
import { checkingWorker } from "../../connection/workers";
import { Button } from "../../shell/Button";
import { Pane } from "../../shell/Pane";
import { createDocument } from "../../store/documents";

const SHOWN_LENGTH = 50_000;

/** An Action Language document as one module, with its instances written out or counted. */
export function FlatPane({ document }: { readonly document: TextDocument }): JSX.Element | null {
  const text = usePulled(
    useCallback(() => checkingWorker.call(({ counters }) => counters.flatten(document.text)), [document]),
  ).value?.text;
  if (!text) return null;
  const name = document.name.replace(/\.al$/i, "-flat.al");
  return (
    <Pane
      label="Counter system"
      aside={
        <Button variant="primary" onClick={() => createDocument({ name, text })}>
          Open as a document
        </Button>
      }
    >
      <pre className="counters-text" tabIndex={0}>
        {text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text}
      </pre>
    </Pane>
  );
}
